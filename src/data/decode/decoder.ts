/** Builds data from the tape, a window at a time and without recursion. */
import { Event, StartFlag } from '../../../assembly/layout/tape.js';
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { clarkName, XSI_NAMESPACE, type QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { Part } from '../../validate/parts/part.js';
import {
  newField,
  LinkedType,
  type LinkedAttribute,
  type LinkedMapping,
  type LinkedElement,
  type LinkedField,
} from '../linked-mapping.js';
import { Scope } from '../../xml/scope.js';
import { bracedName } from '../shape/keys.js';
import type { Prefixes } from '../values.js';
import { Frame, setKey, UNEXPECTED, type DataObject } from './frame.js';
import { entryKey, rootField } from './parts.js';
import { splitSoapArray, trimArrayType } from './soap-arrays.js';
import type { Tape } from '../../validate/tape.js';
import { keepPrefix, keepPrefixesIn, startUntyped } from './untyped.js';
import { keepValuePrefix } from './value-prefix.js';
import { readLiteral, ValueReader, type ValueOptions } from './value-reader.js';

/** Picks what it wants out of a document. With an observer, only what it marks as `kept` is built. */
export interface Observer {
  start(frame: Frame): void;
  /** `data` is the element as it would be in a field of its own name. */
  end(frame: Frame, data: unknown, invalid: boolean): void;
  beforeAttribute?(name: QName, position: Position | undefined): void;
  afterAttribute?(value: unknown, invalid: boolean): void;
}

export interface DecoderOptions extends ValueOptions {
  useDefaults?: boolean;
  keepPrefixes?: boolean;
  observer?: Observer;
  part?: Part;
  /** Receives the faults that the core cannot see. The tape must have positions. */
  onFault?: (fault: DiagnosticDraft) => void;
}

interface WrittenName extends QName {
  readonly prefix: string;
}

const NO_NAME: QName = { namespace: '', localName: '' };
const DOCUMENT = new LinkedType(0, undefined, undefined, false);

export class Decoder {
  readonly document: DataObject = {};
  readonly scope = new Scope();
  private frame = new Frame(undefined, NO_NAME, undefined, DOCUMENT, UNEXPECTED);
  private readonly values: ValueReader;
  private readonly observer: Observer | undefined;
  private readonly useDefaults: boolean;
  /** Resolves the QName values of the current element. */
  private readonly prefixes: Prefixes;
  /** What earlier events have said of the element or attribute to come. */
  private name: WrittenName | undefined = undefined;
  private position: Position | undefined = undefined;
  private declared: DataObject | undefined = undefined;

  constructor(
    private readonly mapping: LinkedMapping,
    private readonly options: DecoderOptions,
  ) {
    this.values = new ValueReader(mapping, options);
    this.observer = options.observer;
    this.useDefaults = options.useDefaults ?? true;
    this.prefixes = options.keepPrefixes ? { get: (prefix) => this.resolveAndKeep(prefix) } : this.scope;
    this.frame.object = this.document;
    this.frame.kept = !options.observer;
  }

  read(tape: Tape): void {
    while (tape.index < tape.words.length) {
      const event: Event = tape.word();
      switch (event) {
        case Event.Start:
          this.start(tape);
          break;
        case Event.End:
          this.end();
          break;
        case Event.Attribute:
          this.attribute(tape);
          break;
        case Event.Text:
          this.text(tape.string());
          break;
        case Event.Namespace:
          this.declare(tape.string(), tape.string());
          break;
        case Event.Name:
          this.name = writtenName(tape.string(), tape.string());
          break;
        case Event.Position:
          this.position = tape.position();
          break;
        case Event.Default:
          this.value(tape, true);
          break;
        default:
          tape.index--;
          this.value(tape, false);
      }
    }
  }

  private declare(prefix: string, namespace: string): void {
    // XML 1.1 may undeclare a prefix. Nothing can use it then, so the data need not know.
    const undeclares = prefix !== '' && namespace === '';
    if (undeclares || this.scope.get(prefix) === namespace) return;
    this.scope.declare(prefix, namespace, this.frame.depth + 1);
    if (this.options.keepPrefixes) setKey((this.declared ??= {}), prefix, namespace);
  }

  private resolveAndKeep(prefix: string): string | undefined {
    keepValuePrefix(prefix, this.frame, this.scope);
    return this.scope.get(prefix);
  }

  private start(tape: Tape): void {
    const { mapping, frame: parent, name: written } = this;
    const note = tape.word();
    let element = note ? mapping.element(note) : undefined;
    const type = mapping.type(tape.word());
    const ordinal = tape.word();
    const flags = tape.word();
    const name = written ?? element!.name;
    let field: LinkedField;
    if (parent.depth === 0) {
      field = rootField(note, name, mapping, this.options.part);
      element ??= field.element;
    } else if (parent.type.entries) {
      field = newField(entryKey(parent, note, name, mapping), 0, false, element);
    } else {
      field = fieldFor(parent, ordinal, element);
    }
    this.name = undefined;
    if (parent.type.soapArray && field.element && field.element !== element) {
      if (this.admits(field.element, type, name)) element = field.element;
      else field = UNEXPECTED;
    }

    // Most elements are a value and nothing else, and need no frame.
    const isPlain =
      field.element?.bare &&
      !field.element.alternatives &&
      this.scope.depth <= parent.depth &&
      !this.observer;
    if (isPlain && tape.peek() === Event.Atom && tape.peek(3) === Event.End && type.value!.kind !== 'QName') {
      parent.add(field, this.values.read(tape, type.value!, this.scope));
      tape.index++;
      return;
    }

    const frame = new Frame(parent, name, element, type, field);
    this.frame = frame;
    frame.nil = (flags & StartFlag.Nil) !== 0;
    if (isTagged(field) || !element?.bare) frame.object = new type.Data();
    if (isTagged(field))
      frame.object!.$name = (!written && field.tags?.names.get(element!.clarkName)) || bracedName(name);
    if (this.declared) frame.set('$xmlns', this.declared);
    this.declared = undefined;
    frame.position = this.position;
    this.observer?.start(frame);
    if (type.untyped && !element?.bare) startUntyped(frame, this.scope, written?.prefix);
  }

  /** An item of a SOAP-encoded array may have any name, but not any type. */
  private admits(item: LinkedElement, type: LinkedType, name: QName): boolean {
    const { mapping, position } = this;
    if (item.type === mapping.plain.anyType || [...mapping.ancestry(type.note)].includes(item.type))
      return true;
    const params = { name: clarkName(name), type: this.frame.type.soapArray!.arrayType };
    this.options.onFault?.({ key: 'data-item', params, position: position! });
    return false;
  }

  private attribute(tape: Tape): void {
    const note = tape.word();
    const isDefault = tape.word() !== 0;
    const { name: written } = this;
    this.name = undefined;
    const attribute = this.frame.type.attributes.get(note);
    if (isDefault && !(attribute && this.useDefaults)) readLiteral(tape);
    else if (attribute) this.listedAttribute(tape, attribute, isDefault);
    else this.unlistedAttribute(tape, note, written);
  }

  private listedAttribute(tape: Tape, attribute: LinkedAttribute, isDefault: boolean): void {
    const { values, observer } = this;
    observer?.beforeAttribute?.(attribute.name, this.position);
    const value = isDefault
      ? values.readDefault(tape, attribute.value, attribute.defaultValue)
      : values.read(tape, attribute.value, this.prefixes);
    this.frame.set(attribute.key, value);
    observer?.afterAttribute?.(value, values.invalid);
  }

  private unlistedAttribute(tape: Tape, note: number, written: WrittenName | undefined): void {
    const { frame, scope, observer, mapping } = this;
    const name = written ?? mapping.declaration(note).name;
    const isXsi = note !== 0 && name.namespace === XSI_NAMESPACE;
    const typed = note && !isXsi ? mapping.type(mapping.declaration(note).type).value : undefined;
    if (typed && observer?.afterAttribute) {
      observer.beforeAttribute?.(name, this.position);
      observer.afterAttribute(this.values.read(tape.fork(), typed, scope), this.values.invalid);
    }
    const text = readLiteral(tape);
    if (isXsi && this.xsiAttribute(name.localName, text)) return;

    setKey(frame.part('$attributes'), clarkName(name), text);
    keepPrefixesIn(text, frame, scope);
    if (frame.untypedRoot && written?.prefix) keepPrefix(written.prefix, frame, scope);
    if (typed && [...typed.atoms, ...typed.items].some(([, kind]) => kind === 'QName'))
      keepPrefix('', frame, scope);
  }

  /** Returns whether it has a key of its own. Without a declaration, `xsi:nil` means nothing. */
  private xsiAttribute(localName: string, text: string): boolean {
    const { frame } = this;
    if (localName === 'nil' && !frame.element) return false;
    // An array item of another name has no declaration, so the core did not mark it as nil.
    if (localName === 'nil' && frame.parent!.type.soapArray) frame.nil = /^\s*(true|1)\s*$/.test(text);
    // In lax decoding, `xsi:type` may name a type that does not exist. It then stays a plain attribute.
    if (localName === 'type' && frame.type.untyped && !text.endsWith('anyType')) return false;
    if (localName === 'type' && this.options.keepPrefixes) {
      keepValuePrefix(writtenName(text.trim(), '').prefix, frame, this.scope);
    }
    frame.set(
      `$${localName}`,
      localName === 'type' ? frame.type.key : localName === 'nil' ? frame.nil : text,
    );
    return true;
  }

  private value(tape: Tape, isDefault: boolean): void {
    const { frame, values } = this;
    const { element } = frame;
    const valueType = (element?.bare ? this.mapping.type(element.type) : frame.type).value!;
    if (!isDefault) frame.value = values.read(tape, valueType, this.prefixes);
    else if (this.useDefaults) frame.value = values.readDefault(tape, valueType, element!.defaultValue);
    else {
      readLiteral(tape);
      frame.value = '';
    }
  }

  private text(text: string): void {
    const { frame } = this;
    if (!frame.kept) return;
    if (frame.type.mixed && !frame.element?.bare && !frame.nil) frame.addText(text);
    // Other text occurs only in an invalid document. Its pieces are joined into one value.
    else frame.value = ((frame.value as string | undefined) ?? '') + text;
  }

  private end(): void {
    const { frame } = this;
    const { element, field } = frame;
    const parent = frame.parent!;
    this.frame = parent;
    // A nil element with a value is invalid, or an item of another name. The value must not be lost.
    if (frame.nil && (frame.value ?? '') !== '') frame.nil = false;
    if (!frame.nil && !element?.bare) this.completeContent(frame);

    if (frame.type.soapArray && frame.object) trimArrayType(frame.object, frame.type.soapArray, this.scope);

    let data: unknown = frame.object;
    let extra: DataObject | undefined;
    if (element?.soapArray && !frame.nil && !isTagged(field)) {
      [data, extra] = splitSoapArray(frame.object!, this.mapping.type(element.type).soapArray!);
    } else if (isTagged(field) || !(frame.nil ? element!.nilIsNull || element!.bare : element?.bare)) {
      if (frame.value !== undefined) frame.object!.$value = frame.value;
    } else if (frame.nil) {
      data = null;
      delete frame.object!.$nil;
      if (Object.keys(frame.object!).length) extra = frame.object;
    } else {
      data = frame.value ?? '';
      extra = frame.object;
    }
    if (parent.kept) {
      parent.add(field, data);
      if (extra) parent.addExtra(field, extra);
    }
    this.observer?.end(frame, element?.bare && !frame.nil ? frame.value : data, this.values.invalid);
    this.scope.leave(frame.depth);
  }

  private completeContent(frame: Frame): void {
    const defaultValue = frame.type.mixed && this.useDefaults && frame.isEmpty && frame.element?.defaultValue;
    if (defaultValue && defaultValue.text) frame.addText(defaultValue.text);
    frame.createArraysBefore(Infinity);
    // Stray text among elements, with the indentation after it.
    if (!frame.type.value && frame.value !== undefined) frame.value = (frame.value as string).trimEnd();
    if (!frame.untypedRoot) return;
    // Only now is the text whole: a window may have ended in the middle of a prefix.
    for (const item of frame.object!.$content as unknown[]) {
      if (typeof item === 'string') keepPrefixesIn(item, frame, this.scope);
    }
  }
}

function isTagged(field: LinkedField): boolean {
  return field.tags !== undefined || field === UNEXPECTED;
}

function fieldFor(parent: Frame, ordinal: number, element: LinkedElement | undefined): LinkedField {
  const byOrdinal = ordinal < 0 ? undefined : parent.type.byOrdinal[ordinal];
  const field = byOrdinal instanceof Map ? byOrdinal.get(element!.clarkName) : byOrdinal;
  return field && parent.hasRoomIn(field) ? field : (parent.type.mixed ?? UNEXPECTED);
}

function writtenName(qualified: string, namespace: string): WrittenName {
  const colon = qualified.indexOf(':');
  return { namespace, localName: qualified.slice(colon + 1), prefix: qualified.slice(0, Math.max(colon, 0)) };
}
