/** `xsl:key` and `key()`. An index is made when a document is first searched. */
import { clarkName, type NamespaceContext } from '../../model/names.js';
import {
  atomize,
  DateTime,
  Decimal,
  EMPTY,
  Floating,
  FUNCTION_NAMESPACE,
  inDocumentOrder,
  raise,
  XPathError,
  type Atomic,
  type HostFunction,
  type Sequence,
} from '../../xpath/index.js';
import { Textual } from '../../xpath/values/items.js';
import { splitQName } from '../../xpath/values/text.js';
import { Focus, type Compute, type Evaluation } from '../evaluation.js';
import type { PathPattern } from '../match/path-pattern.js';
import type { KeyDefinition } from '../model.js';
import { contextNode, defineFunction } from '../xslt/functions.js';
import { FrameCompiler } from './constructors.js';
import type { Expressions, Scope } from './expressions.js';
import type { MatchCompiler } from './match-patterns.js';

type Index = Map<string, number[]>;

/** All the declarations of one name. */
class Key {
  readonly definitions: KeyDefinition[] = [];
  private readonly compiled: { paths: PathPattern[]; use: Compute }[] = [];
  /** Only then is the index of a code list the same whatever document is checked. */
  private isSelfContained = true;

  constructor(
    private readonly name: string,
    private readonly expressions: Expressions,
  ) {}

  compile(scope: Scope, matches: MatchCompiler): void {
    for (const { match, use } of this.definitions) {
      const paths = matches.compile(match, scope);
      this.compiled.push({ paths, use: new FrameCompiler(this.expressions).sequence(use, scope, undefined) });
      // A variable, or a function with a prefix, may read the document.
      if (Array.isArray(use) || /\$|[^:]:[^:\s/[(]+\s*\(|current-/.test(`${match.text} ${use.text}`))
        this.isSelfContained = false;
    }
  }

  find(values: readonly Atomic[], top: number, evaluation: Evaluation): Sequence {
    const { tree } = evaluation;
    const root = tree.root(top);
    const index = this.indexOf(root, evaluation);
    const lists = values.map((value) => index.get(this.textOf(value)) ?? EMPTY);
    const nodes = lists.length === 1 ? lists[0]! : inDocumentOrder(lists.flat());
    if (lists.length === 1 && top === root) return nodes;
    evaluation.spend(nodes.length);
    return nodes.filter((node) => node >= top && node < tree.ends[top]!);
  }

  private indexOf(root: number, evaluation: Evaluation): Index {
    const cache = (this.isSelfContained ? evaluation.documents.cacheOf(root) : undefined) ?? evaluation.cache;
    if (!cache.has(this)) cache.set(this, new Map());
    const indexes = cache.get(this) as Map<number, Index | undefined>;
    const known = indexes.get(root);
    if (known) return known;
    if (indexes.has(root)) {
      raise(new XPathError('XTDE0640', { key: 'phrase/schematron-circular', params: { name: this.name } }));
    }
    indexes.set(root, undefined);
    try {
      const index = evaluation.within(new Focus(root), [], () => this.makeIndex(root, evaluation));
      indexes.set(root, index);
      return index;
    } catch (error) {
      indexes.delete(root);
      throw error;
    }
  }

  private makeIndex(root: number, evaluation: Evaluation): Index {
    const index: Index = new Map();
    const end = evaluation.tree.ends[root]!;
    evaluation.spend(end - root);
    for (let node = root; node < end; node++) {
      evaluation.current = node;
      for (const { paths, use } of this.compiled) {
        if (!paths.some((path) => path.matches(node, evaluation))) continue;
        for (const value of atomize(use(node, evaluation), evaluation)) {
          const text = this.textOf(value);
          const nodes = index.get(text);
          if (!nodes) index.set(text, [node]);
          else if (nodes.at(-1) !== node) nodes.push(node);
        }
      }
    }
    return index;
  }

  /** The same for values that are equal. In XSLT 1.0 every key is a string. */
  private textOf(value: Atomic): string {
    if (typeof value === 'string' || value instanceof Textual) return String(value);
    const isNumber = value instanceof Decimal || value instanceof Floating;
    const text = value instanceof Floating ? value.toPlainString() : String(value);
    if (this.expressions.ruleSet.xpath1) return text;
    // No text of a document has U+0000.
    if (value instanceof DateTime) return `\0${String(value.type)} ${String(value.instant())}`;
    return `\0${isNumber ? 'number' : 'other'} ${text}`;
  }
}

export function declareKeys(expressions: Expressions): Key[] {
  const keys = new Map<string, Key>();
  for (const definition of expressions.ruleSet.keys) {
    const name = expressions.name(definition.name);
    if (name === undefined) continue;
    if (!keys.has(name)) keys.set(name, new Key(definition.name.text, expressions));
    keys.get(name)!.definitions.push(definition);
  }
  expressions.functionFinders.push(({ namespace, localName }, arity, { namespaces }) =>
    localName === 'key' && namespace === FUNCTION_NAMESPACE && (arity === 2 || arity === 3)
      ? keyFunction(keys, namespaces, arity)
      : undefined,
  );
  return [...keys.values()];
}

function keyFunction(keys: Map<string, Key>, namespaces: NamespaceContext, arity: number): HostFunction {
  function keyNamed(name: string): Key {
    const [prefix = '', localName = name] = name.includes(':') ? (splitQName(name) ?? []) : [];
    const key = keys.get(clarkName({ namespace: prefix && (namespaces.get(prefix) ?? prefix), localName }));
    return (
      key ?? raise(new XPathError('XTDE1260', { key: 'phrase/schematron-unknown-key', params: { name } }))
    );
  }
  return defineFunction(
    ['xs:string', 'xs:anyAtomicType*', 'node()'].slice(0, arity),
    'node()*',
    ([names, values, tops], evaluation, item) => {
      const top = tops ? (tops[0] as number) : evaluation.tree.root(contextNode(item));
      return keyNamed(String(names![0])).find(values as Atomic[], top, evaluation);
    },
    arity === 2,
  );
}
