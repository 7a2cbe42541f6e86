import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XSD_NAMESPACE, XSI_NAMESPACE } from '../../../src/model/names.js';
import { Compiler, DynamicContext, FUNCTION_NAMESPACE, Tree, XPathError } from '../../../src/xpath/index.js';
import type { Item, Sequence, StaticContext } from '../../../src/xpath/index.js';
import { addDocument, parseXml, type Node } from '../../xpath/xml.js';
import { elementsOf, type Case } from './suite.js';

const NAMESPACES = { xs: XSD_NAMESPACE, xsi: XSI_NAMESPACE, fn: FUNCTION_NAMESPACE };
const documents = new Map<string, Node[]>();

function readDocument(path: string): Node[] {
  if (!documents.has(path)) {
    const bytes = readFileSync(path);
    const encoding = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1];
    const nodes = parseXml(new TextDecoder(bytes[0] === 0xff ? 'utf-16' : encoding).decode(bytes));
    documents.set(
      path,
      nodes.filter((node) => typeof node !== 'string'),
    );
  }
  return documents.get(path);
}

/** One run of a case in its environment. */
export class Evaluation {
  readonly context: DynamicContext;
  readonly result: Sequence | XPathError;
  private readonly compiler: Compiler;
  private readonly host: StaticContext;
  private readonly variables = new Map<string, () => Sequence>([['result', () => this.result as Sequence]]);

  constructor({ expression, environment }: Case, optimize: boolean) {
    const parts = (name: string) =>
      elementsOf(environment?.element, name).map(({ attributes }) => attributes);
    const namespaces = new Map([
      ...Object.entries(NAMESPACES),
      ...parts('namespace').map(({ prefix, uri }): [string, string] => [prefix, uri]),
    ]);
    const baseUri = parts('static-base-uri')[0]?.uri ?? 'http://www.w3.org/fots/';
    this.compiler = new Compiler({ optimize });
    this.host = {
      namespaces,
      defaultElementNamespace: namespaces.get(''),
      baseUri: baseUri === '#UNDEFINED' ? undefined : baseUri,
      variable: ({ localName }) =>
        this.variables.has(localName) ? { isGlobal: false, value: this.variables.get(localName) } : undefined,
    };

    let item: Item | undefined;
    const sources = parts('source');
    const roots: number[] = [];
    for (const [index, { role = '' }] of sources.entries()) {
      if (role.startsWith('$')) this.variables.set(role.slice(1), () => [roots[index]]);
    }
    for (const { name, select } of parts('param'))
      if (select) this.variables.set(name, () => this.evaluate(select));
    const xpath = attempt(() => this.compiler.compile(expression, this.host));

    const tree = new Tree(this.compiler.names);
    const uris = sources.map(({ uri, file }) => new URL(uri ?? file, this.host.baseUri ?? 'file:///').href);
    for (const [index, { file, role }] of sources.entries()) {
      roots.push(addDocument(tree, readDocument(join(environment.folder, file)), uris[index]));
      if (role === '.') item = roots[index];
    }
    this.context = new DynamicContext(tree, { maxSteps: 1e9 }, (uri) => roots[uris.indexOf(uri)]);
    this.result = xpath instanceof XPathError ? xpath : attempt(() => xpath.evaluate(item, this.context));
  }

  /** For the suite's own expressions. Without rewrites they need no names to be numbered before the tree is made. */
  evaluate(expression: string): Sequence {
    const xpath = new Compiler({ optimize: false }).compile(expression, { ...this.host, version: '3.0' });
    return xpath.evaluate(undefined, this.context);
  }
}

export function attempt<Result>(run: () => Result): Result | XPathError {
  try {
    return run();
  } catch (error) {
    if (error instanceof XPathError) return error;
    throw error;
  }
}
