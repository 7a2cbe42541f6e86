// An assertion fails exactly where its test is not true of a copy of its element alone, on every path through the core.
import * as assert from 'uvu/assert';
import {
  Compiler,
  DynamicContext,
  integer,
  NodeKind,
  Tree,
  TreeBuilder,
  XPathError,
} from '../../../src/xpath/index.js';
import { Replay } from '../../support/replay.js';
import { asserts } from '../../validate/assertions/support.js';
import { attempt, HOST } from '../../xpath/support.js';
import { isElement, parseXml } from '../../xpath/xml.js';
import { ExpressionMaker, randomDocument } from './expressions.js';

/** The attribute `x` is an integer, and all else is untyped. */
function testAlone(expression, element) {
  const compiler = new Compiler({ isTyped: true, optimize: false });
  const tree = new Tree(compiler.names);
  const builder = new TreeBuilder(tree);
  const nameOf = (name) =>
    name === 'p:a' ? tree.nameTable.nodeName('p', 'urn:p', 'a') : tree.nameTable.nodeName('', '', name);
  const add = (node) => {
    if (!isElement(node)) return builder.text(node);
    builder.startElement(nameOf(node.name));
    for (const [name, value] of Object.entries(node.attributes)) {
      if (!name.startsWith('xmlns')) builder.attribute(nameOf(name), value);
    }
    node.children.forEach(add);
    return builder.end();
  };
  const root = add(element);
  const context = new DynamicContext(tree, { maxSteps: 1e9 });
  const isInteger = (node) => tree.kind(node) === NodeKind.Attribute && tree.name(node).localName === 'x';
  context.annotations = {
    typedValue: (node) => (isInteger(node) ? [integer(Number(tree.stringValue(node)))] : undefined),
    typeName: () => undefined,
    isNilled: () => false,
  };
  return attempt(() => compiler.compile(expression, HOST).test(root, context));
}

export async function fuzzAssertions(random) {
  const maker = new ExpressionMaker(random, { hasRoot: false });
  const expressions = [...new Set(random.times(3, 3, () => maker.boolean(random.between(0, 2))))];
  const type = `<xs:complexType mixed="true">
    <xs:sequence><xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    <xs:anyAttribute processContents="lax"/>${asserts(...expressions)}</xs:complexType>`;
  const schema = await Replay.of(
    `<xs:element name="root"/><xs:element name="b">${type}</xs:element><xs:attribute name="x" type="xs:integer"/>`,
    'xmlns:p="urn:p"',
  );
  const document = `<root>${random.times(2, 3, () => randomDocument(random, 10)).join('')}</root>`;
  const { errors } = await schema.validateInChunks(document, {}, () => random.between(1, 200));

  const starts = [...document.matchAll(/<b[ >]/g)].map(({ index }) => index);
  const visit = (element) => {
    const offset = element.name === 'b' ? starts.shift() : undefined;
    for (const expression of offset === undefined ? [] : expressions) {
      const holds = testAlone(expression, element);
      // A rewrite may avoid an error.
      if (holds instanceof XPathError) continue;
      const hasFailed = errors.some(
        ({ position, expected }) => position.offset === offset && expected[0] === expression,
      );
      assert.is(hasFailed, !holds, `${expression} at offset ${offset} of ${document}`);
    }
    element.children.filter(isElement).forEach(visit);
  };
  visit(parseXml(document)[0]);
}
