// Ways to damage a document or a schema.

const SPLINTERS = [
  ...[
    '<',
    '>',
    '/>',
    '</',
    '&',
    ';',
    '"',
    "'",
    '=',
    ':',
    ' ',
    '\r',
    '\r\n',
    '\n',
    '\t',
    '\0',
    'é',
    '🌲',
    '\uffff',
  ],
  ...[
    '<!--',
    '-->',
    '--',
    '<![CDATA[',
    ']]>',
    ']',
    '<?p ',
    '?>',
    '&amp;',
    '&#x20;',
    '&#13;',
    '&e;',
    '<a>',
    '</a>',
  ],
  ...[' xmlns=""', ' xmlns="urn:x"', ' xmlns:xsi="urn:x"', ' xsi:nil="true"', ' xsi:type="xs:int"', ' a="1"'],
  '<!DOCTYPE a [<!ENTITY e "<b>&#38;#60;</b>"><!ATTLIST a b NMTOKENS " x  y ">]>',
].map((text) => Buffer.from(text));

/** The result is seldom well-formed. */
export function mutateBytes(random, original) {
  let bytes = Buffer.from(original);
  for (let edits = random.between(1, 3); edits > 0; edits--) {
    const at = random.below(bytes.length + 1);
    const from = random.below(bytes.length + 1);
    const inserted = random.pick([
      () => random.pick(SPLINTERS),
      () => random.pick(SPLINTERS),
      () => Buffer.of(random.below(256)),
      () => bytes.subarray(from, from + random.below(80)),
      () => Buffer.of(),
    ])();
    const removed = random.pick([0, 0, 1, random.below(30)]);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      inserted,
      bytes.subarray(random.oneIn(30) ? Infinity : at + removed),
    ]);
  }
  return bytes;
}

const LEAF = /<([\w:.-]+)(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1>)/g;
const ATTRIBUTE = /\s(?!xmlns|version=|encoding=|standalone=)[\w:.-]+="[^"<]*"(?=[^<]*>)/g;
const VALUE =
  /(?<=>)[^<&]*[^<&\s][^<&]*(?=<\/)|(?<=\s(?!xmlns|version=|encoding=)[\w:.-]+=")[^"<&]*(?="[^<]*>)/g;
const VALUES = [
  '',
  ' ',
  '0',
  '-1',
  '1.5',
  '99999999999',
  'true',
  'x',
  'a b',
  '2024-02-30',
  'unbounded',
  '##other',
  'x'.repeat(300),
];

/** The result is nearly always well-formed. */
export function mutateMarkup(random, original) {
  const pattern = random.pick([LEAF, LEAF, ATTRIBUTE, VALUE, VALUE]);
  const matches = [...original.matchAll(pattern)];
  if (matches.length === 0) return original;
  const { 0: found, index } = random.pick(matches);
  const other = random.pick(matches)[0];
  const replacement =
    pattern === VALUE
      ? random.pick([
          random.pick(VALUES),
          other.replaceAll('"', ''),
          ` ${found} `,
          found.slice(1),
          found + found.slice(-1),
        ])
      : random.pick(['', other, found + other, other + found, found + found]);
  return original.slice(0, index) + replacement.toWellFormed() + original.slice(index + found.length);
}
