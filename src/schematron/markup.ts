/** Writes text and nodes as XML. */
import { lexicalName, NodeKind, type Tree } from '../xpath/index.js';
import type { PrefixedName } from './model.js';
import { NewElement, NewText, walk, withAtomsAsText, type Content } from './xslt/content.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** A file's name, which is no XML, may have characters that XML cannot. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string, special: RegExp) =>
  text.replace(ILLEGAL, '\ufffd').replace(special, (found) => ESCAPES[found] ?? `&#${found.charCodeAt(0)};`);

/** A report may be printed to a terminal, so control characters become references too. */
export const escapeText = (text: string): string => escape(text, /[&<>\r\x7f-\x9f]/g);

/** Each has a space before it. Those without a value are left out. */
export function writeAttributes(attributes: Iterable<readonly [string, string | undefined]>): string {
  let written = '';
  for (const [name, value] of attributes) {
    if (value !== undefined) written += ` ${name}="${escape(value, /[&<>"\t\n\r\x7f-\x9f]/g)}"`;
  }
  return written;
}

/** An attribute that stands alone is written as its value. */
export function writeContent(content: Content, tree: Tree): string {
  const parts = withAtomsAsText(content).map((part) => {
    if (part instanceof NewText) return escapeText(part.text);
    if (!(part instanceof NewElement)) return writeNode(part, tree);
    return `${startTag(part.name, part.attributes)}${writeContent(part.content, tree)}</${lexicalName(part.name)}>`;
  });
  return parts.join('');
}

/** It declares every prefix that it uses, so it is right wherever it stands. */
function startTag(name: PrefixedName, attributes: readonly (readonly [PrefixedName, string])[]): string {
  const used = [name, ...attributes.map(([attribute]) => attribute).filter(({ prefix }) => prefix)];
  const declarations = new Map(
    used.map(({ prefix, namespace }) => [prefix ? `xmlns:${prefix}` : 'xmlns', namespace]),
  );
  const values = attributes.map(([attribute, value]) => [lexicalName(attribute), value] as const);
  return `<${lexicalName(name)}${writeAttributes(declarations)}${writeAttributes(values)}>`;
}

function writeNode(root: number, tree: Tree): string {
  let written = '';
  walk(tree, root, {
    enter(node, kind) {
      if (kind === NodeKind.Element) {
        const attributes = Array.from(
          { length: tree.firstChild(node) - node - 1 },
          (_, index) => node + 1 + index,
        );
        written += startTag(
          tree.name(node)!,
          attributes.map((attribute) => [tree.name(attribute)!, tree.stringValue(attribute)]),
        );
      } else if (kind === NodeKind.Comment) {
        written += `<!--${tree.stringValue(node)}-->`;
      } else if (kind === NodeKind.Instruction) {
        written += `<?${tree.name(node)!.localName} ${tree.stringValue(node)}?>`;
      } else if (kind === NodeKind.Text || (node === root && kind !== NodeKind.Document)) {
        written += escapeText(tree.stringValue(node));
      }
    },
    leave: (element) => (written += `</${lexicalName(tree.name(element)!)}>`),
  });
  return written;
}
