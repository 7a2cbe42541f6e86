// Inputs on which cost can jump, or grow faster than their size.

/** What is timed: the library's work alone, or a whole run of the command with these arguments. */
export type Work = 'load' | 'validate' | 'stream-base64' | { command: string[]; exitCode?: number };

export interface GrowthCase {
  name: string;
  /** What the sizes count. */
  unit: string;
  sizes: [small: number, large: number];
  work: Work;
  schema(size: number): string;
  /** XML, or JSON for `encode`. */
  input?(size: number): string;
  /** The larger size should cost no more than the smaller. */
  isFlat?: boolean;
}

const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const schemaOf = (body: string) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const element = (name: string, content: string, attributes = '') =>
  `<xs:element name="${name}" ${attributes}><xs:complexType>${content}</xs:complexType></xs:element>`;
const listOf = (item: string) => element('r', `<xs:sequence maxOccurs="unbounded">${item}</xs:sequence>`);
const fields = (count: number, attributes = '') =>
  repeat(count, (index) => `<xs:element name="f${index}" type="xs:int" ${attributes}/>`);
const restriction = (base: string, facets: string) =>
  `<xs:simpleType name="Value"><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;

const codeList = (count: number, otherTypes = '') =>
  schemaOf(
    otherTypes +
      listOf('<xs:element name="v" type="Value"/>') +
      restriction(
        'token',
        repeat(count, (index) => `<xs:enumeration value="code-${index}"/>\n`),
      ),
  );

const wideChoice = (count: number) => schemaOf(element('r', `<xs:choice>${fields(count)}</xs:choice>`));

function derivationChain(length: number): string {
  const extension = (index: number) =>
    `<xs:complexType name="T${index + 1}"><xs:complexContent><xs:extension base="T${index}">
    <xs:sequence><xs:element name="f${index}" type="xs:int"/></xs:sequence>
    </xs:extension></xs:complexContent></xs:complexType>`;
  return schemaOf(
    `<xs:element name="r" type="T${length}"/><xs:complexType name="T0"/>${repeat(length, extension)}`,
  );
}

const CHILDREN_OF_ALL = 300_000;

const wideAll = (name: string, sizes: GrowthCase['sizes']): GrowthCase => ({
  name,
  unit: 'members, in as many children',
  sizes,
  work: 'validate',
  isFlat: true,
  schema: (size) => schemaOf(listOf(element('all', `<xs:all>${fields(size, 'minOccurs="0"')}</xs:all>`))),
  input(size) {
    const record = `<all>${repeat(size, (index) => `<f${index}>1</f${index}>`)}</all>`;
    return `<r>${record.repeat(Math.round(CHILDREN_OF_ALL / size))}</r>`;
  },
});

/** Work that should cost the same on both sides of a threshold in the core. */
function threshold(
  name: string,
  unit: string,
  sizes: GrowthCase['sizes'],
  item: (size: number) => string,
  record: (size: number, index: number) => string,
): GrowthCase {
  return {
    name,
    unit,
    sizes,
    work: 'validate',
    isFlat: true,
    schema: (size) => schemaOf(listOf(item(size))),
    input: (size) => `<r>${repeat(50_000, (index) => record(size, index))}</r>`,
  };
}

const attributes = (count: number) =>
  repeat(count, (index) => `<xs:attribute name="a${index}" type="xs:int"/>`);
const nameOf = (length: number) => 'n'.repeat(length);
const valueOf = (length: number, index: number) => `${index % 10}`.padStart(length, 'v');
const simple = (facets: string) =>
  `<xs:element name="v"><xs:simpleType><xs:restriction base="xs:token">${facets}</xs:restriction></xs:simpleType></xs:element>`;

const THRESHOLDS = [
  threshold(
    'many-attributes',
    'declared, two on each element',
    [64, 640],
    (size) => element('v', attributes(size)),
    (size, index) => `<v a${index % size}="1" a${(index + 7) % size}="2"/>`,
  ),
  threshold(
    'long-names',
    'bytes',
    [32, 33],
    (size) => `<xs:element name="${nameOf(size)}" type="xs:int"/>`,
    (size) => `<${nameOf(size)}>1</${nameOf(size)}>`,
  ),
  threshold(
    'long-enumeration-values',
    'bytes',
    [16, 17],
    (size) => simple(repeat(10, (index) => `<xs:enumeration value="${valueOf(size, index)}"/>`)),
    (size, index) => `<v>${valueOf(size, index)}</v>`,
  ),
];

const NESTED = '<xs:element ref="r" minOccurs="0"/>';
const NESTED_KEYS = `<xs:element name="r">
  <xs:complexType>
    <xs:sequence><xs:element name="id" type="xs:int" maxOccurs="unbounded"/>${NESTED}</xs:sequence>
    <xs:attribute name="to" type="xs:int"/>
  </xs:complexType>
  <xs:key name="ids"><xs:selector xpath="id"/><xs:field xpath="."/></xs:key>
  <xs:keyref name="links" refer="ids"><xs:selector xpath="."/><xs:field xpath="@to"/></xs:keyref>
</xs:element>`;

const WRITING_COMMANDS = [['bundle'], ['generate', '--lang', 'typescript'], ['docs']];
const writing = (shape: Omit<GrowthCase, 'work'>): GrowthCase[] =>
  WRITING_COMMANDS.map((words) => ({
    ...shape,
    name: `${shape.name}-${words[0]}`,
    work: { command: [...words, 'schema.xsd', '-o', 'output'] },
  }));
const onInput = (name: string, ...flags: string[]) => [name, '-s', 'schema.xsd', 'input', ...flags];

export const GROWTH_CASES: GrowthCase[] = [
  {
    name: 'large-enumeration-load',
    unit: 'values',
    sizes: [15_000, 150_000],
    work: 'load',
    schema: codeList,
  },
  {
    name: 'inherited-enumeration',
    unit: 'values, and as many types that inherit them',
    sizes: [1000, 10_000],
    work: 'load',
    schema: (size) =>
      codeList(
        size,
        repeat(
          size,
          (index) => `<xs:simpleType name="T${index}"><xs:restriction base="Value"/></xs:simpleType>`,
        ),
      ),
  },
  {
    name: 'large-enumeration-tiny-document',
    unit: 'values',
    sizes: [10_000, 100_000],
    work: 'validate',
    isFlat: true,
    schema: codeList,
    input: () => '<r><v>code-1</v></r>',
  },
  {
    name: 'many-names-tiny-document',
    unit: 'names',
    sizes: [12_000, 120_000],
    work: 'validate',
    isFlat: true,
    schema: (size) => schemaOf(listOf('<xs:element ref="f1"/>') + fields(size)),
    input: () => '<r><f1>1</f1></r>',
  },
  ...THRESHOLDS,
  wideAll('wide-all-past-32', [32, 33]),
  wideAll('wide-all-growth', [33, 330]),
  {
    name: 'nested-key-scopes',
    unit: 'levels',
    sizes: [300, 3000],
    work: 'validate',
    schema: () => schemaOf(NESTED_KEYS),
    input: (size) =>
      repeat(size, (level) => `<r>${repeat(10, (index) => `<id>${level * 10 + index}</id>`)}`) +
      '</r>'.repeat(size),
  },
  {
    name: 'base64-length',
    unit: 'octets',
    sizes: [Math.round(2 ** 32 / 10), 2 ** 32 + 2],
    work: 'stream-base64',
    schema: () =>
      schemaOf(
        `<xs:element name="r" type="Value"/>${restriction('base64Binary', '<xs:maxLength value="1000"/>')}`,
      ),
  },
  {
    name: 'many-errors',
    unit: 'errors, as JSON',
    sizes: [3000, 30_000],
    work: {
      command: onInput('validate', '--no-cache', '-f', 'json', '--max-errors', 'unlimited'),
      exitCode: 1,
    },
    schema: () => codeList(1000),
    input: (size) => `<r>${'<v>wrong</v>'.repeat(size)}</r>`,
  },
  {
    name: 'encode-deep-indent',
    unit: 'levels',
    sizes: [999, 9990],
    work: { command: onInput('encode') },
    schema: () => schemaOf(element('r', `<xs:sequence>${NESTED}</xs:sequence>`)),
    input: (size) => `${'{"r":'.repeat(size)}{}${'}'.repeat(size)}`,
  },
  {
    name: 'encode-large-json',
    unit: 'kB',
    sizes: [6000, 60_000],
    work: { command: onInput('encode') },
    schema: () => schemaOf(listOf('<xs:element name="v" type="xs:string"/>')),
    input: (size) => JSON.stringify({ r: { v: new Array<string>(size).fill('x'.repeat(1000)) } }),
  },
  ...writing({ name: 'wide-choice', unit: 'elements', sizes: [1000, 10_000], schema: wideChoice }),
  ...writing({ name: 'long-chain', unit: 'extensions', sizes: [49, 490], schema: derivationChain }),
];
