/** Writes the tape that `layout/tape.ts` describes. */
import { Mode, Position, Want } from '../layout/session';
import { Atom, Content, Namespace, Primitive, SimpleRecord, Term, Variety } from '../layout/tables';
import { Event, StartFlag, TapeRecord } from '../layout/tape';
import { Buffer } from '../memory/buffer';
import { byteAt } from '../memory/bytes';
import { bytesOf, contains } from '../memory/records';
import { settings } from '../settings';
import { Frame, FrameFlag } from '../state/frames';
import { schema } from '../state/schema';
import { atoms, checkValue } from '../values/check';
import { key, LIST_TAG } from '../values/key';
import { normalize, normalized } from '../values/whitespace';
import { placeOf } from '../xml/input';
import { Prefix } from '../xml/namespaces';
import { positionOf } from '../xml/open-elements';
import { locate } from '../xml/position';
import { faults } from '../xml/report';
import { Attribute, attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { appendText } from './text';

const words = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const text = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const SPACE = memory.data<u8>([0x20]);
const record = changetype<TapeRecord>(memory.data(offsetof<TapeRecord>(), 8));
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

export function resetTape(): void {
  words.forget();
  text.forget();
}

/** Hands over what has been written. It stays readable until more input is fed. */
export function takeTape(): TapeRecord {
  record.words = words.start;
  record.wordCount = words.length >> 2;
  record.text = text.start;
  record.textLength = text.length;
  words.length = text.length = 0;
  return record;
}

/** @inline */
function writeThree(event: Event, first: u32, second: u32): void {
  const p = words.extend(12);
  store<u32>(p, event);
  store<u32>(p, first, 4);
  store<u32>(p, second, 8);
}

/** @inline */
function writeText(start: usize, length: usize): u32 {
  return appendText(text, start, length);
}

function writeName(name: usize, length: usize, prefix: Prefix): void {
  writeThree(Event.Name, writeText(name, length), writeText(prefix.uri, prefix.uriLength));
}

function writePosition(position: Position): void {
  words.push<u32>(Event.Position);
  words.append(changetype<usize>(position), offsetof<Position>());
}

export function tapeStart(frame: Frame): void {
  frame.flags |= FrameFlag.Taped | (frame.flags & Content.Simple ? FrameFlag.HoldsText : 0);
  const count = attributeCount();
  for (let i: u32 = 0; frame.flags & FrameFlag.HasBindings && i < count; i++) {
    const attribute = attributeAt(i);
    if (!(attribute.flags & AttributeFlag.NamespaceDeclaration)) continue;
    const prefix = writeText(attribute.localName, attribute.localOffset ? attribute.localLength : 0);
    writeThree(Event.Namespace, prefix, writeText(attribute.value, attribute.valueLength));
  }

  const step = frame.step;
  const leaf = step.leaf;
  const element = step.element;
  if (!leaf || leaf.term != Term.Element) writeName(step.spelling, step.length, step.prefix);
  if (settings.mode & Mode.TapePositions) writePosition(positionOf(frame));
  writeThree(Event.Start, element ? element.note : 0, frame.type.note);
  words.push<i32>(leaf ? i32(leaf.ordinal) : -1);
  words.push<u32>(
    (frame.flags & FrameFlag.Nil ? StartFlag.Nil : 0) | (frame.type != step.type ? StartFlag.Retyped : 0),
  );

  for (let i: u32 = 0; i < count; i++) {
    const attribute = attributeAt(i);
    if (!(attribute.flags & AttributeFlag.NamespaceDeclaration)) tapeAttribute(attribute, frame);
  }
}

function tapeAttribute(attribute: Attribute, frame: Frame): void {
  const use = attribute.use;
  const defaulted = bool(attribute.flags & AttributeFlag.Defaulted);
  const mayBeUnlisted = frame.type.attributeWildcard != null || attribute.prefix.namespace == Namespace.Xsi;
  if (!use || (mayBeUnlisted && !contains(frame.type.attributes, changetype<usize>(use)))) {
    writeName(attribute.start, attribute.length, attribute.prefix);
  }
  if (settings.mode & Mode.TapePositions) {
    locate(placeOf(attribute.place), here);
    writePosition(here);
  }
  writeThree(Event.Attribute, use ? use.note : 0, u32(defaulted));
  writeValue(use ? use.type : schema.anyText, attribute.value, attribute.valueLength, defaulted);
}

export function tapeText(start: usize, length: usize): void {
  words.push<u32>(Event.Text);
  words.push<u32>(writeText(start, length));
}

export function tapeEnd(frame: Frame, start: usize, length: usize): void {
  const constraint = frame.valueConstraint;
  const defaultValue = length == 0 ? constraint : null;
  if (frame.flags & Content.Simple && frame.flags & FrameFlag.Faulted) {
    tapeText(start, length);
  } else if (frame.flags & Content.Simple) {
    if (defaultValue) words.push<u32>(Event.Default);
    const type = frame.type.simple!;
    if (defaultValue) writeValue(type, bytesOf(defaultValue.text), defaultValue.text.length, true);
    else if (constraint && collapsesToNothing(type, start, length))
      writeThree(Event.Atom, type.note, writeText(SPACE, 1));
    else writeValue(type, start, length, false);
  }
  words.push<u32>(Event.End);
}

/** Written back as nothing, such a value would turn into the element's default. */
function collapsesToNothing(type: SimpleRecord, start: usize, length: usize): bool {
  if (type.variety != Variety.Atomic || type.primitive != Primitive.String || faults.found) return false;
  normalize(type.whiteSpace, start, start + length);
  return normalized.start == normalized.end;
}

/** A default was checked with the schema's own prefixes, so an atomic one is not checked again. */
function writeValue(type: SimpleRecord, start: usize, length: usize, isDefault: bool): void {
  // Until a fault is found, every value is known to be valid.
  if (type.variety == Variety.Atomic && (isDefault || !faults.found)) {
    normalize(type.whiteSpace, start, start + length);
    return writeThree(Event.Atom, type.note, writeText(normalized.start, normalized.end - normalized.start));
  }
  if (checkValue(type, start, length, Want.Key | Want.Atoms)) {
    words.push<u32>(Event.Invalid);
    return words.push<u32>(writeText(start, length));
  }
  if (byteAt(key.start) == i32(LIST_TAG)) {
    words.push<u32>(Event.Items);
    words.push<u32>(atoms.length / offsetof<Atom>());
  }
  for (let p = atoms.start; p < atoms.end; p += offsetof<Atom>()) {
    const atom = changetype<Atom>(p);
    writeThree(Event.Atom, atom.type.note, writeText(atom.start, atom.end - atom.start));
  }
}
