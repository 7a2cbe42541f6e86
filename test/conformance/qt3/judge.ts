import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { areDeepEqual } from '../../../src/xpath/functions/deep-equal.js';
import { effectiveBooleanValue, isNode, NodeKind, stringOf, XPathError } from '../../../src/xpath/index.js';
import { addDocument, parseXml, type Element } from '../../xpath/xml.js';
import { attempt, type Evaluation } from './evaluation.js';
import { elementsOf, textOf } from './suite.js';

const collapse = (text: string) => text.replace(/[ \t\r\n]+/g, ' ').trim();

/** Whether a result is the expected one. An error must have the expected code. */
export function meets(run: Evaluation, expected: Element, folder: string): boolean {
  const { name, attributes } = expected;
  const { result, context } = run;
  const parts = elementsOf(expected).map((part) => () => meets(run, part, folder));
  if (name === 'any-of') return parts.some((part) => part());
  if (name === 'all-of') return parts.every((part) => part());
  if (name === 'not') return !parts[0]();
  if (result instanceof XPathError)
    return name === 'error' && ['*', result.code].includes(attributes.code.replace(/.*\}/, ''));

  const text = textOf(expected);
  const holds = (test: string) => attempt(() => effectiveBooleanValue(run.evaluate(test))) === true;
  switch (name) {
    case 'error':
      return false;
    case 'assert':
      return holds(text);
    case 'assert-true':
    case 'assert-false':
      return result.length === 1 && result[0] === (name === 'assert-true');
    case 'assert-empty':
      return result.length === 0;
    case 'assert-count':
      return result.length === Number(text);
    case 'assert-type':
      return holds(`$result instance of ${text}`);
    case 'assert-eq':
      return result.length === 1 && holds(`deep-equal(data($result), ${text}) or $result = (${text})`);
    case 'assert-deep-eq':
      return holds(`deep-equal($result, (${text}))`);
    case 'assert-permutation': {
      const wanted = run.evaluate(text);
      const count = (items, item) => items.filter((other) => areDeepEqual([item], [other], context)).length;
      return (
        wanted.length === result.length && wanted.every((item) => count(wanted, item) === count(result, item))
      );
    }
    case 'assert-string-value': {
      const actual = result.map((item) => stringOf(item, context)).join(' ');
      return attributes['normalize-space'] ? collapse(actual) === collapse(text) : actual === text;
    }
    case 'assert-xml':
      return isSameXml(
        run,
        attributes.file
          ? readFileSync(join(folder, attributes.file), 'utf8')
              .replace(/^<\?xml.*?\?>\s*/, '')
              .trimEnd()
          : text,
      );
    default:
      throw new Error(`The runner does not know <${name}>.`);
  }
}

function isSameXml({ result, context }: Evaluation, xml: string): boolean {
  const { tree } = context;
  const print = (item): string => {
    if (!isNode(item) || tree.kind(item) === NodeKind.Text) return stringOf(item, context);
    const name = tree.name(item);
    const label = `${tree.kind(item)}{${name?.namespace}}${name?.localName}`;
    if (tree.kind(item) > NodeKind.Element) return `<${label} ${tree.stringValue(item)}>`;
    const attributes = [];
    const children = [];
    for (let child = item + 1; child < tree.ends[item]; child = tree.ends[child]) {
      (tree.kind(child) === NodeKind.Attribute ? attributes : children).push(print(child));
    }
    return name ? `<${label}${attributes.sort()}>${children.join('')}</>` : children.join('');
  };
  const items = result as readonly never[];
  const actual = items.map(
    (item, index) => (index > 0 && !isNode(item) && !isNode(items[index - 1]) ? ' ' : '') + print(item),
  );
  return actual.join('') === print(addDocument(tree, parseXml(xml)));
}
