// Reads well-formed XML without the product, so that the engine is tested alone.
import { XML_NAMESPACE } from '../../src/model/names.js';
import { TreeBuilder, type Tree } from '../../src/xpath/index.js';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
}
export type Node = Element | string | { comment: string } | { target: string; data: string };

const TOKEN =
  /<!--(?<comment>.*?)-->|<!\[CDATA\[(?<cdata>.*?)\]\]>|<\?(?<target>[^\s?]+)\s*(?<data>.*?)\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>|(?<close><\/[^>]*>)|<(?<name>[^\s/>]+)(?<attributes>(?:[^"'>]|"[^"]*"|'[^']*')*)>|(?<text>[^<]+)/gs;
const ATTRIBUTE = /([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const unescape = (text: string) =>
  text.replace(/&(#?)(\w+);/g, (_, hash, name) =>
    hash ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
  );

/** The nodes at the top of a document or a fragment. */
export function parseXml(xml: string): Node[] {
  const open: Node[][] = [[]];
  for (const { groups } of xml.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    const { comment, cdata, target, data, close, name, attributes, text } = groups;
    const siblings = open.at(-1);
    if (close) open.pop();
    else if (comment !== undefined) siblings.push({ comment });
    else if (target && target !== 'xml') siblings.push({ target, data });
    else if (cdata ?? text) siblings.push(cdata ?? unescape(text));
    else if (name) {
      const pairs = [...attributes.matchAll(ATTRIBUTE)].map(([, key, quoted]) => [
        key,
        unescape(quoted.slice(1, -1).replace(/[\t\n]/g, ' ')),
      ]);
      const element = { name, attributes: Object.fromEntries(pairs), children: [] };
      siblings.push(element);
      if (!attributes.endsWith('/')) open.push(element.children);
    }
  }
  return open[0];
}

export const isElement = (node: Node): node is Element => typeof node === 'object' && 'name' in node;

/** Adds a document to the tree, and returns its document node. */
export function addDocument(tree: Tree, nodes: Node[], uri?: string): number {
  const builder = new TreeBuilder(tree);
  const add = (node: Node, outer: Record<string, string>) => {
    if (typeof node === 'string') return builder.text(node);
    if ('comment' in node) return builder.comment(node.comment);
    if ('target' in node) return builder.instruction(tree.nameTable.nodeName('', '', node.target), node.data);
    const pairs = Object.entries(node.attributes);
    const isDeclaration = ([name]: string[]) => /^xmlns(:|$)/.test(name);
    const declared = pairs.filter(isDeclaration).map(([name, uri]) => [name.slice('xmlns:'.length), uri]);
    const scope = declared.length ? { ...outer, ...Object.fromEntries(declared) } : outer;
    const nameOf = (name: string, defaultNamespace = '') => {
      const [prefix, localName] = name.includes(':') ? name.split(':') : ['', name];
      return tree.nameTable.nodeName(prefix, prefix ? scope[prefix] : defaultNamespace, localName);
    };
    builder.startElement(nameOf(node.name, scope['']));
    for (const [prefix, uri] of declared) builder.namespace(prefix, uri);
    for (const pair of pairs) if (!isDeclaration(pair)) builder.attribute(nameOf(pair[0]), pair[1]);
    for (const child of node.children) add(child, scope);
    builder.end();
  };
  builder.startDocument(uri);
  for (const node of nodes) add(node, { xml: XML_NAMESPACE });
  return builder.end();
}
