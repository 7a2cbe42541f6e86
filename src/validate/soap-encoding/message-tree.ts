/** A message as a tree, built from the tape of a pass that checks only well-formedness. */
import { Event } from '../../../assembly/layout/tape.js';
import type { QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import { isEncodingNamespace } from '../../model/soap.js';
import { Scope } from '../../xml/scope.js';
import { Tape } from '../tape.js';

export interface WrittenName extends QName {
  readonly prefix: string;
}

export interface MessageAttribute extends WrittenName {
  readonly value: string;
  readonly position: Position;
  /** For those that name a type: the name, if its prefix is declared. That of an array lacks its brackets. */
  readonly typeName?: WrittenName;
}

export interface MessageElement extends WrittenName {
  readonly parent: MessageElement | undefined;
  readonly position: Position;
  readonly declarations: readonly [prefix: string, namespace: string][];
  readonly defaultNamespace: string;
  readonly attributes: MessageAttribute[];
  readonly content: (MessageElement | string)[];
  /** The `id` that it refers to, with the attribute that says so. */
  reference?: { readonly id: string; readonly attribute: MessageAttribute };
  id?: MessageAttribute;
}

const TYPE_ATTRIBUTES = new Set(['type', 'arrayType', 'itemType']);

export class MessageTree {
  root: MessageElement | undefined;
  /** The elements that have each `id`. */
  readonly targets = new Map<string, MessageElement[]>();
  readonly referencedIds = new Set<string>();
  /** Elements and attributes. */
  nodeCount = 0;

  private readonly scope = new Scope();
  private open: MessageElement | undefined;
  private depth = 0;
  /** What earlier events have said of the element or attribute to come. */
  private declarations: [string, string][] = [];
  private name!: WrittenName;
  private position!: Position;

  /** Takes the events of one window. */
  read(words: Int32Array, text: string): void {
    const tape = new Tape(words, text);
    while (tape.index < words.length) {
      const event: Event = tape.word();
      if (event === Event.Namespace) this.declarations.push([tape.string(), tape.string()]);
      else if (event === Event.Name) this.name = writtenName(tape.string(), tape.string());
      else if (event === Event.Position) this.position = tape.position();
      else if (event === Event.Start) this.start(tape);
      else if (event === Event.Attribute) this.addAttribute(tape);
      else if (event === Event.Text) this.open!.content.push(tape.string());
      else this.end();
    }
  }

  isReferenced({ id }: MessageElement): boolean {
    return id !== undefined && this.referencedIds.has(id.value);
  }

  private start(tape: Tape): void {
    // Nothing is declared in this pass, so the event's four words say nothing.
    tape.index += 4;
    const { declarations, position, scope, open: parent } = this;
    this.declarations = [];
    this.depth++;
    this.nodeCount++;
    for (const [prefix, namespace] of declarations) scope.declare(prefix, namespace, this.depth);
    const defaultNamespace = scope.get('')!;
    this.open = {
      ...this.name,
      parent,
      position,
      declarations,
      defaultNamespace,
      attributes: [],
      content: [],
    };
    parent?.content.push(this.open);
    this.root ??= this.open;
  }

  private addAttribute(tape: Tape): void {
    // The event's two words, and those of the `Atom` that follows it.
    tape.index += 4;
    const value = tape.string();
    const { namespace, localName } = this.name;
    const typeName = namespace && TYPE_ATTRIBUTES.has(localName) ? this.expand(value) : undefined;
    const attribute = { ...this.name, value, position: this.position, typeName };
    const element = this.open!;
    element.attributes.push(attribute);
    this.nodeCount++;

    // SOAP 1.1 has `id` and `href="#id"`, and SOAP 1.2 has `enc:id` and `enc:ref="id"`.
    if (namespace && !isEncodingNamespace(namespace)) return;
    if (localName === 'id') {
      element.id = attribute;
      if (!this.targets.has(value)) this.targets.set(value, []);
      this.targets.get(value)!.push(element);
    } else if (namespace ? localName === 'ref' : localName === 'href' && value.startsWith('#')) {
      element.reference = { id: value.replace(/^#/, ''), attribute };
      this.referencedIds.add(element.reference.id);
    }
  }

  private expand(value: string): WrittenName | undefined {
    const { prefix, localName } = writtenName(value.split('[', 1)[0]!.trim(), '');
    const namespace = this.scope.get(prefix);
    return namespace === undefined ? undefined : { prefix, namespace, localName };
  }

  private end(): void {
    this.scope.leave(this.depth);
    this.depth--;
    this.open = this.open!.parent;
  }
}

export function writtenName(qualified: string, namespace: string): WrittenName {
  const colon = qualified.indexOf(':');
  return { namespace, localName: qualified.slice(colon + 1), prefix: qualified.slice(0, Math.max(colon, 0)) };
}

export function childrenOf({ content }: MessageElement): MessageElement[] {
  return content.filter((item) => typeof item !== 'string');
}
