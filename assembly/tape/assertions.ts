/** Writes the assertion tape that `layout/assertions.ts` describes. */
import { AssertionEvent } from '../layout/assertions';
import { Want } from '../layout/session';
import { Atom, Content, Namespace, Shortcut, SimpleRecord, ValueRecord, Variety } from '../layout/tables';
import { TapeRecord } from '../layout/tape';
import { Buffer } from '../memory/buffer';
import { byteAt } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Entry, Table } from '../memory/table';
import { Frame, FrameFlag } from '../state/frames';
import { atoms, checkValue } from '../values/check';
import { key, LIST_TAG } from '../values/key';
import { normalize, normalized } from '../values/whitespace';
import { namespaceName } from '../xml/namespace-numbers';
import { Prefix } from '../xml/namespaces';
import { faults } from '../xml/report';
import { Attribute, attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { appendText } from './text';

/** Documents choose their names, so only so many are kept. The others share the number zero. */
const MAX_NAMES: u32 = 4096;
/** The host reads the tape with each question, and unasked when it has this many bytes. */
const FULL_SIZE: usize = 64 << 10;

@unmanaged
class Name extends Entry {
  number: u32;
}

const words = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const text = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const names = changetype<Table>(memory.data(offsetof<Table>(), 8));
const record = changetype<TapeRecord>(memory.data(offsetof<TapeRecord>(), 8));
const SPACE = memory.data<u8>([0x20]);

export function resetAssertionTape(): void {
  words.forget();
  text.forget();
  names.initialize(offsetof<Name>(), Lifetime.Document);
}

export function isAssertionTapeFull(): bool {
  return words.length + text.length > FULL_SIZE;
}

/** Hands over what has been written. It stays readable until the core goes on. */
export function takeAssertionTape(): TapeRecord {
  record.words = words.start;
  record.wordCount = words.length >> 2;
  record.text = text.start;
  record.textLength = text.length;
  words.length = text.length = 0;
  return record;
}

function write(event: AssertionEvent, number: u32, units: u32): void {
  const p = words.extend(12);
  store<u32>(p, event);
  store<u32>(p, number, 4);
  store<u32>(p, units, 8);
}

function appendPair(first: usize, firstLength: usize, second: usize, secondLength: usize): u32 {
  return (
    appendText(text, first, firstLength) + appendText(text, SPACE, 1) + appendText(text, second, secondLength)
  );
}

function numberOfName(name: usize, length: usize, namespace: i32, uri: usize, uriLength: usize): u32 {
  const known = changetype<Name | null>(names.find(u32(namespace), name, length));
  if (known) return known.number;
  const number = namespace >= Namespace.None && names.count < MAX_NAMES ? names.count + 1 : 0;
  if (number) changetype<Name>(names.add(u32(namespace), name, length)).number = number;
  write(AssertionEvent.Name, number, appendPair(name, length, uri, uriLength));
  return number;
}

function numberOfWrittenName(name: usize, length: usize, prefix: Prefix): u32 {
  return numberOfName(name, length, prefix.namespace, prefix.uri, prefix.uriLength);
}

function numberOfElement(frame: Frame): u32 {
  return numberOfWrittenName(bytesOf(frame.name), frame.name.length, frame.step.prefix);
}

function numberOfAttribute(attribute: Attribute): u32 {
  if (!(attribute.flags & AttributeFlag.Defaulted))
    return numberOfWrittenName(attribute.start, attribute.length, attribute.prefix);
  const namespace = attribute.name!.namespace;
  const uri = namespaceName(namespace);
  return numberOfName(attribute.start, attribute.length, namespace, bytesOf(uri), uri.length);
}

export function writeAssertedStart(frame: Frame): void {
  frame.flags |= FrameFlag.Asserted | (frame.flags & Content.Simple ? FrameFlag.HoldsText : 0);
  write(AssertionEvent.Start, numberOfElement(frame), 0);
  write(AssertionEvent.Type, frame.type.note, 0);
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
      const prefixLength = attribute.localOffset ? attribute.localLength : 0;
      const units = appendPair(attribute.localName, prefixLength, attribute.value, attribute.valueLength);
      write(AssertionEvent.Namespace, 0, units);
      continue;
    }
    write(AssertionEvent.Attribute, numberOfAttribute(attribute), 0);
    const use = attribute.use;
    if (attribute.flags & AttributeFlag.Defaulted) writeDefault(use!.note, use!.type, use!.value!);
    else if (use) writeValue(use.type, attribute.value, attribute.valueLength);
    else write(AssertionEvent.Atom, 0, appendText(text, attribute.value, attribute.valueLength));
  }
}

export function writeAssertedText(start: usize, length: usize): void {
  write(AssertionEvent.Text, 0, appendText(text, start, length));
}

/** `start` is the element's text, if it holds that. */
export function writeAssertedEnd(frame: Frame, start: usize, length: usize): void {
  const flags = frame.flags;
  const constraint = frame.valueConstraint;
  if (flags & FrameFlag.Nil) {
    write(AssertionEvent.Nil, 0, 0);
  } else if (flags & FrameFlag.Faulted) {
    write(AssertionEvent.Invalid, 0, 0);
  } else if (flags & Content.Simple) {
    if (constraint && length == 0) writeDefault(frame.step.element!.note, frame.type.simple!, constraint);
    else writeValue(frame.type.simple!, start, length);
  }
  write(AssertionEvent.End, 0, 0);
}

/** A default was checked with the schema's own prefixes, so an atomic one is not checked again. */
function writeDefault(declaration: u32, type: SimpleRecord, value: ValueRecord): void {
  const start = bytesOf(value.text);
  const length = value.text.length;
  if (type.shortcut == Shortcut.Prefixed) write(AssertionEvent.Default, declaration, 0);
  if (type.variety != Variety.Atomic) return writeValue(type, start, length);
  normalize(type.whiteSpace, start, start + length);
  writeAtom(type, normalized.start, normalized.end);
}

function writeValue(type: SimpleRecord, start: usize, length: usize): void {
  // Until a fault is found, every value is known to be valid.
  if (type.variety == Variety.Atomic && !faults.found) {
    normalize(type.whiteSpace, start, start + length);
    return writeAtom(type, normalized.start, normalized.end);
  }
  if (checkValue(type, start, length, Want.Key | Want.Atoms))
    return write(AssertionEvent.Invalid, 0, appendText(text, start, length));
  if (byteAt(key.start) == i32(LIST_TAG)) write(AssertionEvent.Items, atoms.length / offsetof<Atom>(), 0);
  for (let p = atoms.start; p < atoms.end; p += offsetof<Atom>()) {
    const atom = changetype<Atom>(p);
    writeAtom(atom.type, atom.start, atom.end);
  }
}

function writeAtom(type: SimpleRecord, start: usize, end: usize): void {
  write(AssertionEvent.Atom, type.note, appendText(text, start, end - start));
}

function writeInheritable(attribute: Attribute): void {
  const name = numberOfAttribute(attribute);
  write(AssertionEvent.Inheritable, name, appendText(text, attribute.value, attribute.valueLength));
}

export function openInheritance(frame: Frame): void {
  frame.flags |= FrameFlag.PassesOnAttributes;
  write(AssertionEvent.OpenInheritance, 0, 0);
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.NamespaceDeclaration) continue;
    const use = attribute.use;
    if (use && use.inheritable) writeInheritable(attribute);
  }
}

export function closeInheritance(): void {
  write(AssertionEvent.CloseInheritance, 0, 0);
}

/** The element's own attributes hide those that it inherits, until the host has chosen its type. */
export function writeCandidate(frame: Frame): void {
  write(AssertionEvent.Candidate, numberOfElement(frame), 0);
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (!(attribute.flags & AttributeFlag.NamespaceDeclaration)) writeInheritable(attribute);
  }
}
