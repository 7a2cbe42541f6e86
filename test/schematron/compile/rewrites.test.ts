// `check` runs rules with the rewrites and without them. These documents are large enough for every index.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check, escaped, load, messages, pattern, show } from '../rules.js';

const CODES = ['A', 'B', ' A', 'A B', '', '1', '2.50', '-0'];

function randomDocument(seed: number): string {
  const below = (count: number) => (seed = (seed * 48_271) % 0x7fffffff) % count;
  const names = ['a', 'b', 'c', 'a', 'b', 'd'].slice(0, 4 + below(3));
  const element = (depth: number): string => {
    const name = names[below(names.length)];
    const attribute = below(3) ? ` k="${CODES[below(CODES.length)]}"` : '';
    const children = Array.from({ length: depth ? below(4) : 0 }, () => element(depth - 1));
    return `<${name}${attribute}>${children.join(' ') || CODES[below(CODES.length)]}</${name}>`;
  };
  return `<r>${Array.from({ length: 5 + below(50) }, () => element(3)).join('\n')}</r>`;
}

const PATHS = ['a/b', 'a/b/@k', 'b/a/b', 'd', '../a/c', '//b/c', '(a | b)/d/@k', '/r/a/b/c'];
const TESTS = [
  ...PATHS.flatMap((path) => [`not(${path})`, path, `count(${path}) <= 2`, `(${path})[last()] = 'A'`]),
  ...["'A'", "'B'", '$own', 'current()/@k'].flatMap((code) => [
    `count(//a[@k = ${code}]) mod 2`,
    `//b[normalize-space(@k) = ${code}][c]/d`,
    `a/b[${code} = c]`,
  ]),
  "contains(' A B 1 ', concat(' ', @k, ' '))",
  "contains('A B  1', concat(' ', @k, ' '))",
  'some $code in $codes satisfies @k = $code',
  'some $code in //d/@k satisfies $code = *',
  'some $code in $codes satisfies concat($code, @k) = $code',
  '1 div number(@k) > 0',
];

for (const attributes of ['queryBinding="xslt2"', '']) {
  test(`rewrites change no finding in random documents (${attributes || 'XPath 1.0'})`, async () => {
    const assertions = TESTS.map(
      (text, index) => `<${index % 4 === 1 ? 'report' : 'assert'} id="t${index}" test="${escaped(text)}"/>`,
    );
    const body = `<let name="codes" value="tokenize('A 1 Z', ' ')"/><pattern>${[
      'r',
      "a[@k = 'A']/b[c]",
      'c//d[1]',
      'r/a',
    ]
      .map(
        (context) =>
          `<rule context="${context}"><let name="own" value="string(@k)"/>${assertions.join('')}</rule>`,
      )
      .join('')}</pattern>`;
    const [rewritten, plain] = [
      await load(body, { attributes }),
      await load(body, { attributes, optimize: false }),
    ];
    const failed = new Set();
    for (let seed = 1; seed <= 6; seed++) {
      const document = randomDocument(seed);
      const findings = (rules) =>
        rules
          .validate(document, { maxErrors: Infinity })
          .errors.map(({ code, schematron }) => `${code} ${schematron.location}`);
      const expected = findings(plain);
      assert.is(findings(rewritten).join('\n'), expected.join('\n'), `seed ${seed}`);
      for (const finding of expected) failed.add(finding.split(' ')[0]);
    }
    assert.equal(
      TESTS.filter((_, index) => !failed.has(`t${index}`)),
      [],
      'Each test must fail somewhere.',
    );
    assert.not.ok(failed.has('schematron-error'));
  });
}

test('an index raises no error that a search would not have come to', async () => {
  const rule = ['A', 'B'].map((code) => show(`exists(//a[string(b) = '${code}'])`)).join('');
  const document = `<r><a><b>A</b></a>${'<a><b>B</b></a>'.repeat(9)}<a><b/><b/></a></r>`;
  const { errors } = (await load(pattern('r', rule))).validate(document);
  assert.equal(
    errors.map(({ message }) => message),
    ['true', 'true'],
  );
});

test('a forbidden path is checked as soon as a document has its names', async () => {
  const rules = await load(pattern('r', '<assert test="not((a | b)/c/@d)"/>'));
  const documents = ['<r/>', '<r><c d=""/></r>', '<r><b><c d=""/></b></r>', '<r><b><c/></b></r>'];
  assert.equal(
    documents.map((document) => rules.isValid(document)),
    [true, true, false, true],
  );
});

test('a search from each line takes steps in proportion to the document', async () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `<line id="${index}" next="${index + 1}"/>`);
  const rule = `<assert test="//line[@id = current()/@next]"/><assert test="@next = ../line/@id"/>
    <assert test="count(//line) > 1 and not(/r/header)"/>`;
  const rules = await load(pattern('line', rule), { limits: { maxXPathSteps: 200 * lines.length } });
  const { errors } = rules.validate(`<r>${lines.join('')}</r>`);
  assert.equal(
    errors.map(({ code }) => code),
    ['schematron-assert', 'schematron-assert'],
  );
});

test('the same name with another prefix, or in another namespace, is matched afresh', async () => {
  const body = pattern("*[name() = 'p:a'][namespace-uri() = 'urn:1']", show('@i'));
  const document =
    '<r xmlns:p="urn:1" xmlns:q="urn:1"><p:a i="1"/><q:a i="2"/><p:a xmlns:p="urn:2" i="3"/><p:a i="4"/></r>';
  assert.equal(await messages(body, document), ['1', '4']);
  assert.ok((await check(body, '<r/>')).valid);
});

test.run();
