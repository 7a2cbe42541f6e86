import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE, type QName } from '../../model/names.js';
import { findIllegalCharacter } from '../../xml/characters.js';
import { Scope } from '../../xml/scope.js';
import { escapeAttribute, isNcName } from './escape.js';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

const CUSTOMARY = new Map([
  [XSI_NAMESPACE, 'xsi'],
  [XSD_NAMESPACE, 'xs'],
]);

export interface Tags {
  /** `<name` */
  readonly open: string;
  /** `<name>` */
  readonly start: string;
  readonly end: string;
}

/** Whether `xmlns:prefix="namespace"` is allowed. */
export function isDeclarable(prefix: string, namespace: unknown): namespace is string {
  if (typeof namespace !== 'string' || findIllegalCharacter(namespace)) return false;
  if (namespace === XMLNS_NAMESPACE || (prefix === 'xml') !== (namespace === XML_NAMESPACE)) return false;
  return prefix === '' || (namespace !== '' && prefix !== 'xmlns' && isNcName(prefix));
}

/** Chooses prefixes. One that the data does not declare is declared on the root, when it is first needed. */
export class Namespaces {
  /** The declarations for the root's start tag. */
  rootDeclarations = '';
  private readonly scope = new Scope();
  /** The declarations of the element that is being started, each with what it hides. */
  private readonly pending = new Map<string, string | undefined>();
  private readonly chosen = new Map<string, string>();
  /** Spellings, which hold until the scope changes. */
  private readonly tags = new Map<QName, Tags>();
  private readonly attributes = new Map<QName, string>();
  private invented = 0;
  /** The data has the default namespace of its document, which values may then use. */
  private hasGivenDefault = false;
  /** The default namespace that a value of the element being started has relied on. */
  private defaultInValues: string | undefined = undefined;

  constructor(
    chosen: Readonly<Record<string, string>>,
    private readonly preferred: ReadonlyMap<string, string>,
  ) {
    for (const [prefix, namespace] of Object.entries(chosen)) {
      if (!isDeclarable(prefix, namespace)) {
        throw new RangeError(`The prefix '${prefix}' cannot stand for the namespace '${String(namespace)}'.`);
      }
      this.chosen.set(namespace, prefix);
    }
  }

  /** Gives the root a default namespace: the chosen one, or else its own if that has no prefix. */
  chooseDefault(rootNamespace: string, suitsSchema: boolean): void {
    if (this.pending.has('')) return;
    const chosen = [...this.chosen].find(([, prefix]) => prefix === '')?.[0];
    const isFree = !this.chosen.has(rootNamespace) && !this.scope.prefixOf(rootNamespace);
    const namespace = chosen ?? (suitsSchema && isFree ? rootNamespace : '');
    if (namespace) this.declare('', namespace, 1);
  }

  /** An entry of `$xmlns`. */
  declareGiven(prefix: string, namespace: string, depth: number): void {
    if (prefix === '') this.hasGivenDefault = true;
    this.declare(prefix, namespace, depth);
  }

  private declare(prefix: string, namespace: string, depth: number): void {
    if (!this.pending.has(prefix)) this.pending.set(prefix, this.scope.get(prefix));
    this.scope.declare(prefix, namespace, depth);
    this.forgetSpellings();
  }

  setDefault(namespace: string, depth: number): void {
    if (this.scope.get('') !== namespace && namespace !== XML_NAMESPACE) this.declare('', namespace, depth);
  }

  get declaresDefault(): boolean {
    return this.pending.has('');
  }

  /** The `xmlns` attributes of the element that is being started. */
  takeDeclarations(): string {
    if (this.pending.size === 0) return '';
    let text = '';
    for (const [prefix, hidden] of this.pending) {
      const namespace = this.scope.get(prefix)!;
      if (namespace !== hidden) text += declaration(prefix, namespace);
    }
    this.pending.clear();
    return text;
  }

  /** Forgets an element that was started and cannot be written. */
  abandon(depth: number): void {
    this.pending.clear();
    this.defaultInValues = undefined;
    this.leave(depth);
  }

  leave(depth: number): void {
    if (this.scope.depth < depth) return;
    this.scope.leave(depth);
    this.forgetSpellings();
  }

  /** Comes after the element's values, as one of them may have taken away the default namespace. */
  tagsOf(name: QName, depth: number): Tags {
    let tags = this.tags.get(name);
    if (tags) return tags;
    const { namespace, localName } = name;
    const isDefault = this.scope.get('') === namespace && !this.chosen.get(namespace);
    const prefix = isDefault ? '' : this.prefixOf(namespace, depth);
    const qualified = prefix ? `${prefix}:${localName}` : localName;
    tags = { open: `<${qualified}`, start: `<${qualified}>`, end: `</${qualified}>` };
    this.tags.set(name, tags);
    return tags;
  }

  /** ` name="` */
  attributeStart(name: QName): string {
    let text = this.attributes.get(name);
    if (text) return text;
    const { namespace, localName } = name;
    text = namespace ? ` ${this.realPrefixOf(namespace)}:${localName}="` : ` ${localName}="`;
    this.attributes.set(name, text);
    return text;
  }

  /** For a QName value or an `xsi:type`. */
  valuePrefixOf(namespace: string, depth: number): string {
    if (!namespace || this.chosen.get(namespace)) return this.prefixOf(namespace, depth);
    const prefix = this.scope.valuePrefixOf(namespace, this.pending.keys());
    if (prefix) return prefix;
    if (prefix === undefined || !this.hasGivenDefault) return this.realPrefixOf(namespace);
    this.defaultInValues = namespace;
    return '';
  }

  /**
   * Comes after an element's values. A name in no namespace may have taken away the default namespace after a value
   * had relied on it; the values must then be printed again.
   */
  hasLostDefault(name: QName, depth: number): boolean {
    const namespace = this.defaultInValues;
    if (namespace === undefined) return false;
    this.defaultInValues = undefined;
    if (!name.namespace) this.setDefault('', depth);
    return this.scope.get('') !== namespace;
  }

  /** A name in no namespace has no prefix, and needs the default namespace out of the way. */
  private prefixOf(namespace: string, depth: number): string {
    if (namespace) return this.realPrefixOf(namespace);
    this.setDefault('', depth);
    return '';
  }

  private realPrefixOf(namespace: string): string {
    const { scope } = this;
    const chosen = this.chosen.get(namespace);
    if (chosen && scope.get(chosen) === namespace) return chosen;
    let prefix = chosen && scope.get(chosen) === undefined ? chosen : scope.prefixOf(namespace);
    if (prefix && prefix !== chosen) return prefix;
    prefix ??= this.freePrefix(CUSTOMARY.get(namespace) ?? this.preferred.get(namespace));
    scope.declareEverywhere(prefix, namespace);
    this.rootDeclarations += declaration(prefix, namespace);
    return prefix;
  }

  private freePrefix(prefix: string | undefined): string {
    const chosen = new Set(this.chosen.values());
    while (!prefix || chosen.has(prefix) || this.scope.get(prefix) !== undefined)
      prefix = `ns${++this.invented}`;
    return prefix;
  }

  private forgetSpellings(): void {
    if (this.tags.size) this.tags.clear();
    if (this.attributes.size) this.attributes.clear();
  }
}

function declaration(prefix: string, namespace: string): string {
  return ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(namespace)}"`;
}
