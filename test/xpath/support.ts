import { XSD_NAMESPACE } from '../../src/model/names.js';
import {
  Compiler,
  DynamicContext,
  isNode,
  lexicalName,
  stringOf,
  Tree,
  XPathError,
} from '../../src/xpath/index.js';
import { addDocument, parseXml } from './xml.js';

export const HOST = {
  namespaces: new Map([
    ['xs', XSD_NAMESPACE],
    ['p', 'urn:p'],
  ]),
};

export function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof XPathError) return error;
    throw error;
  }
}

/** The result on a document as one string, or the code of the error. A node is shown by its name, if it has one. */
export function evaluate(expression, xml = '<a/>', { optimize = true, maxSteps = 1e7 } = {}) {
  const result = attempt(() => {
    const compiler = new Compiler({ optimize });
    const xpath = compiler.compile(expression, HOST);
    const tree = new Tree(compiler.names);
    const context = new DynamicContext(tree, { maxSteps });
    const show = (item) =>
      isNode(item) && tree.name(item) ? lexicalName(tree.name(item)) : stringOf(item, context);
    return xpath
      .evaluate(addDocument(tree, parseXml(xml)), context)
      .map(show)
      .join(' ');
  });
  return result instanceof XPathError ? (result.isLimit ? result.draft.key : result.code) : result;
}
