// Expressions that share a compiler give the same results with the rewrites as without, from any node and in any order.
import * as assert from 'uvu/assert';
import { Compiler, DynamicContext, isNode, Tree, typeOf, XPathError } from '../../../src/xpath/index.js';
import { attempt, HOST } from '../../xpath/support.js';
import { addDocument, parseXml } from '../../xpath/xml.js';
import { ExpressionMaker, randomDocument } from './expressions.js';

const MAX_STEPS = 30_000;

function evaluator(expressions, documents, optimize) {
  const compiler = new Compiler({ optimize });
  for (const expression of expressions) compiler.reserveNames(expression, HOST);
  const reserved = compiler.names.size;
  const compiled = expressions.map((expression) =>
    compiler.compile(expression, { ...HOST, focusIsNode: true }),
  );
  assert.is(compiler.names.size, reserved, `a name was not reserved in ${expressions.join(' ; ')}`);
  const tree = new Tree(compiler.names);
  for (const document of documents) addDocument(tree, parseXml(document));
  const context = new DynamicContext(tree, { maxSteps: MAX_STEPS });
  const show = (item) => (isNode(item) ? `#${item}` : `${typeOf(item)}(${item})`);
  const run = (index, node, asTest) => {
    context.stepsLeft = MAX_STEPS;
    const { test, evaluate } = compiled[index];
    return attempt(() => (asTest ? `${test(node, context)}` : evaluate(node, context).map(show).join(' ')));
  };
  return { size: tree.size, run };
}

export async function fuzzRewrites(random) {
  const maker = new ExpressionMaker(random);
  const expressions = random.times(8, 8, () => maker.any(random.between(0, 3)));
  const documents = random.times(1, 2, () => randomDocument(random));
  const [fast, plain] = [true, false].map((optimize) => evaluator(expressions, documents, optimize));
  for (let round = 0; round < 10; round++) {
    const node = random.below(random.oneIn(3) ? 2 : plain.size);
    for (const [index, expression] of expressions.entries()) {
      const asTest = random.oneIn(3);
      const expected = plain.run(index, node, asTest);
      const actual = fast.run(index, node, asTest);
      // A rewrite may avoid an error (XPath 2.0, section 2.3.4), and may take other steps.
      if (expected instanceof XPathError || actual.isLimit) continue;
      assert.is(actual.code ?? actual, expected, `${expression} at node ${node} of ${documents.join(' ')}`);
    }
  }
}
