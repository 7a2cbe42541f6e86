// Documents of the benchmark's own: a ledger, with its data in elements, and a survey, with it in attributes.

/** A linear congruential generator, so that every run measures the same documents. */
export class Random {
  private state = 1;

  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  pick(items: readonly string[]): string {
    return items[this.below(items.length)]!;
  }

  digits(count: number): string {
    return String(this.below(10 ** count)).padStart(count, '0');
  }
}

const CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF', 'JPY'];
const WORDS = ['rent', 'invoice', 'refund', 'for', 'March', 'café', 'parts &amp; labour', 'Zürich', 'order'];

const schemaOf = (namespace: string, body: string) => `\
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${namespace}" xmlns:t="${namespace}"
           targetNamespace="${namespace}" elementFormDefault="qualified">${body}
</xs:schema>
`;

const LEDGER_KEYS = `
    <xs:key name="entryKey"><xs:selector xpath="t:entry"/><xs:field xpath="@id"/></xs:key>
    <xs:keyref name="reversal" refer="entryKey"><xs:selector xpath=".//t:reverses"/><xs:field xpath="."/></xs:keyref>`;

const ENTRY_ASSERTIONS = `
    <xs:assert xpathDefaultNamespace="urn:ledger" test="not(reverses) or reverses le @id"/>
    <xs:assert xpathDefaultNamespace="urn:ledger" test="(credit | debit) lt 1000000 and booked ge xs:date('2000-01-01')"/>`;

export function ledgerSchema({ hasKeys = false, hasAssertions = false, maxNoteLength = 200 } = {}): string {
  const currencies = CURRENCIES.map((code) => `<xs:enumeration value="${code}"/>`).join('');
  const body = `
  <xs:element name="ledger">
    <xs:complexType>
      <xs:sequence><xs:element name="entry" type="Entry" maxOccurs="unbounded"/></xs:sequence>
    </xs:complexType>${hasKeys ? LEDGER_KEYS : ''}
  </xs:element>
  <xs:complexType name="Entry">
    <xs:sequence>
      <xs:element name="booked" type="xs:date"/>
      <xs:choice><xs:element name="credit" type="Money"/><xs:element name="debit" type="Money"/></xs:choice>
      <xs:element name="account" type="Account"/>
      <xs:element name="reverses" type="xs:positiveInteger" minOccurs="0"/>
      <xs:element name="note" type="Note" minOccurs="0" maxOccurs="3"/>
    </xs:sequence>
    <xs:attribute name="id" type="xs:positiveInteger" use="required"/>${hasAssertions ? ENTRY_ASSERTIONS : ''}
  </xs:complexType>
  <xs:complexType name="Money">
    <xs:simpleContent>
      <xs:extension base="Amount"><xs:attribute name="currency" type="Currency" use="required"/></xs:extension>
    </xs:simpleContent>
  </xs:complexType>
  <xs:simpleType name="Amount">
    <xs:restriction base="xs:decimal"><xs:minInclusive value="0"/><xs:fractionDigits value="2"/></xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="Currency"><xs:restriction base="xs:token">${currencies}</xs:restriction></xs:simpleType>
  <xs:simpleType name="Account">
    <xs:restriction base="xs:string"><xs:pattern value="[A-Z]{2}[0-9]{2}[A-Z0-9]{1,30}"/></xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="Note">
    <xs:restriction base="xs:string"><xs:maxLength value="${maxNoteLength}"/></xs:restriction>
  </xs:simpleType>`;
  return schemaOf('urn:ledger', body);
}

export const LEDGER_HEAD = '<ledger xmlns="urn:ledger">\n';
export const LEDGER_TAIL = '</ledger>\n';

export function ledgerEntry(random: Random, serial: number): string {
  const side = random.pick(['credit', 'debit']);
  const words = () => Array.from({ length: 1 + random.below(8) }, () => random.pick(WORDS)).join(' ');
  const children = [
    `<booked>20${random.digits(2)}-0${1 + random.below(9)}-1${random.digits(1)}</booked>`,
    `<${side} currency="${random.pick(CURRENCIES)}">${random.below(100_000)}.${random.digits(2)}</${side}>`,
    `<account>${random.pick(['DE', 'FR', 'NL'])}${random.digits(9)}${random.digits(9)}</account>`,
    ...(random.below(4) === 0 ? [`<reverses>${1 + random.below(serial)}</reverses>`] : []),
    ...Array.from({ length: random.below(3) }, () => `<note>${words()}</note>`),
  ];
  return `  <entry id="${serial}">\n    ${children.join('\n    ')}\n  </entry>\n`;
}

const SURVEY_SCHEMA = schemaOf(
  'urn:survey',
  `
  <xs:element name="survey">
    <xs:complexType>
      <xs:sequence><xs:element name="reading" type="Reading" maxOccurs="unbounded"/></xs:sequence>
    </xs:complexType>
  </xs:element>
  <xs:complexType name="Reading">
    <xs:attribute name="at" type="xs:dateTime" use="required"/>
    <xs:attribute name="probe" type="xs:unsignedShort" use="required"/>
    <xs:attribute name="value" type="xs:double" use="required"/>
    <xs:attribute name="checked" type="xs:boolean" default="false"/>
  </xs:complexType>`,
);

function surveyReading(random: Random): string {
  const at = `2024-05-1${random.digits(1)}T0${random.digits(1)}:3${random.digits(1)}:00Z`;
  const value = `${random.below(400) - 200}.${random.digits(1 + random.below(6))}`;
  const checked = random.pick(['', ' checked="true"']);
  return `  <reading at="${at}" probe="${random.below(60_000)}" value="${value}"${checked}/>\n`;
}

function fill(head: string, record: typeof ledgerEntry, tail: string, length: number): string {
  const random = new Random();
  let text = head;
  for (let serial = 1; text.length < length; serial++) text += record(random, serial);
  return text + tail;
}

const ledger = (length: number) => fill(LEDGER_HEAD, ledgerEntry, LEDGER_TAIL, length);
const survey = (length: number) =>
  fill('<survey xmlns="urn:survey">\n', surveyReading, '</survey>\n', length);

export function generateWorkloads(megabytes: number) {
  return [
    { name: 'ledger', kind: 'large', schema: ledgerSchema(), document: ledger(megabytes * 1e6) },
    { name: 'survey', kind: 'large', schema: SURVEY_SCHEMA, document: survey(megabytes * 1e6) },
    { name: 'ledger-9kB', kind: 'message', schema: ledgerSchema(), document: ledger(9000) },
    { name: 'ledger-keys', kind: 'identity', schema: ledgerSchema({ hasKeys: true }), document: ledger(1e6) },
  ];
}
