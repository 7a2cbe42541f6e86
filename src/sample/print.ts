/** A sample tree as indented XML. */
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE, type QName } from '../model/names.js';
import { descendantsOf, slotsOf, type SampleElement } from './tree.js';

const USUAL_PREFIXES = new Map([
  [XSI_NAMESPACE, 'xsi'],
  [XSD_NAMESPACE, 'xs'],
  ['http://www.w3.org/2000/09/xmldsig#', 'ds'],
]);
/** Deeper levels are indented no further, or the text would grow with the square of the depth. */
const MAX_INDENT = 40;

export interface PrintedSample {
  readonly xml: string;
  /** For each line, the element whose tag or text is on it. */
  readonly elementsByLine: readonly SampleElement[];
}

/** `entities` are the unparsed entities that values name. */
export function printSample(root: SampleElement, entities: ReadonlySet<string>): PrintedSample {
  const elements = descendantsOf(root);
  const prefixes = new Prefixes(elements);
  const tags = new Map(elements.map((element) => [element, startTagOf(element, prefixes)]));
  const nameOf = ({ declaration }: SampleElement) => prefixes.spell(declaration.name);

  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  if (entities.size) {
    lines.push(`<!DOCTYPE ${nameOf(root)} [`, '  <!NOTATION data SYSTEM "application/octet-stream">');
    for (const name of entities) lines.push(`  <!ENTITY ${name} SYSTEM "data.bin" NDATA data>`);
    lines.push(']>');
  }
  const elementsByLine = lines.map(() => root);
  const addLines = (element: SampleElement, text: string) => {
    for (const line of text.split('\n')) {
      lines.push(line);
      elementsByLine.push(element);
    }
  };
  const pending = [{ element: root, depth: 0, isEnd: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { element, depth, isEnd } = next;
    const indent = '  '.repeat(Math.min(depth, MAX_INDENT));
    if (isEnd) {
      addLines(element, `${indent}</${nameOf(element)}>`);
      continue;
    }
    const start = `${indent}<${nameOf(element)}${depth ? '' : prefixes.declarations()}${tags.get(element)}`;
    const text = escape(element.text?.value.text ?? '', /[&<>\r]/g);
    if (element.children.length === 0) {
      addLines(element, text ? `${start}>${text}</${nameOf(element)}>` : `${start}/>`);
    } else {
      addLines(element, `${start}>${text}`);
      pending.push({ element, depth, isEnd: true });
      for (const child of [...element.children].reverse())
        pending.push({ element: child, depth: depth + 1, isEnd: false });
    }
  }
  return { xml: `${lines.join('\n')}\n`, elementsByLine };
}

function needsXsiType({ declaration, selectedType, type }: SampleElement): boolean {
  return type !== (selectedType ?? declaration.type);
}

/** What follows the name. It also gives every name in the tag its prefix. */
function startTagOf(element: SampleElement, prefixes: Prefixes): string {
  const { declaration, type, nil, attributes } = element;
  const xsi = (localName: string) => prefixes.spell({ namespace: XSI_NAMESPACE, localName }, true);
  prefixes.spell(declaration.name);
  const bindings = new Map(
    slotsOf(element).flatMap(({ value, implied }) => (implied ? [] : [...value.namespaces])),
  );
  let tag = [...bindings]
    .map(([prefix, namespace]) => (namespace ? declare(prefix, namespace) : ''))
    .join('');
  if (needsXsiType(element)) tag += attribute(xsi('type'), prefixes.spell(type.name!));
  if (nil) tag += attribute(xsi('nil'), 'true');
  for (const { name, value, implied } of attributes) {
    if (!implied) tag += attribute(prefixes.spell(name, true), value.text);
  }
  return tag;
}

/** The prefixes of names, all declared on the root. Those that values bind for themselves are avoided. */
class Prefixes {
  private readonly chosen = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly defaultNamespace: string;

  constructor(elements: readonly SampleElement[]) {
    this.taken = new Set(elements.flatMap(slotsOf).flatMap(({ value }) => [...value.namespaces.keys()]));
    const isUnqualified = (element: SampleElement) =>
      !element.declaration.name.namespace || (needsXsiType(element) && !element.type.name!.namespace);
    const { namespace } = elements[0]!.declaration.name;
    const mayDefault = !this.taken.has('') && !elements.some(isUnqualified) && namespace !== XML_NAMESPACE;
    this.defaultNamespace = mayDefault ? namespace : '';
  }

  spell({ namespace, localName }: QName, isAttribute = false): string {
    if (!namespace || (namespace === this.defaultNamespace && !isAttribute)) return localName;
    if (namespace === XML_NAMESPACE) return `xml:${localName}`;
    let prefix = this.chosen.get(namespace);
    if (!prefix) {
      const stem = (prefix = suggestPrefix(namespace));
      for (let count = 2; this.taken.has(prefix); count++) prefix = stem + count;
      this.taken.add(prefix);
      this.chosen.set(namespace, prefix);
    }
    return `${prefix}:${localName}`;
  }

  declarations(): string {
    const prefixed = [...this.chosen].map(([namespace, prefix]) => declare(prefix, namespace));
    return (this.defaultNamespace && declare('', this.defaultNamespace)) + prefixed.join('');
  }
}

/** The last word of the namespace name, or its initials: `urn:…:CommonBasicComponents-2` gives `cbc`. */
export function suggestPrefix(namespace: string): string {
  const word = namespace.match(/[A-Za-z]{2,}/g)?.at(-1) ?? 'ns';
  const initials = word.match(/[A-Z](?=[a-z])/g) ?? [];
  const prefix = (initials.length > 1 ? initials.join('') : word).toLowerCase().replace(/^(xml)+/, '');
  return USUAL_PREFIXES.get(namespace) ?? (prefix.length > 9 ? prefix.slice(0, 3) : prefix || 'ns');
}

function declare(prefix: string, namespace: string): string {
  return attribute(prefix ? `xmlns:${prefix}` : 'xmlns', namespace);
}

function attribute(name: string, value: string): string {
  return ` ${name}="${escape(value, /[&<"\t\n\r]/g)}"`;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
