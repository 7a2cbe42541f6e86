/**
 * Writes the node tape that `layout/nodes.ts` describes, for the elements whose frames are `InTree`.
 *
 * The general path hands over each piece of text. The fast path hands over only tags, and what it has passed
 * between two of them is picked up here. So in such elements it must leave references, comments,
 * CDATA sections and processing instructions to the general path.
 */
import { NodeEvent } from '../layout/nodes';
import { TapeRecord } from '../layout/tape';
import { Buffer } from '../memory/buffer';
import { byteAt, findByte } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Entry, Table } from '../memory/table';
import { Frame, FrameFlag, open } from '../state/frames';
import { Char } from '../xml/characters';
import { input, placeOf, Section } from '../xml/input';
import { Prefix } from '../xml/namespaces';
import { offsetOf } from '../xml/position';
import { attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { appendText } from './text';

@unmanaged
class Name extends Entry {
  number: u32;
}

@unmanaged
class Progress {
  /** While the fast path runs, where the text after its last tag begins. Otherwise zero. */
  passedText: usize;
  /** Of the comment or processing instruction that is open. */
  sectionOffset: u32;
}

const words = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const text = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const sectionText = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const namespaces = changetype<Table>(memory.data(offsetof<Table>(), 8));
const names = changetype<Table>(memory.data(offsetof<Table>(), 8));
const progress = changetype<Progress>(memory.data(offsetof<Progress>(), 8));
const record = changetype<TapeRecord>(memory.data(offsetof<TapeRecord>(), 8));
const LINE_FEED = memory.data<u8>([0x0a]);

export function resetNodeTape(): void {
  words.forget();
  text.forget();
  sectionText.forget();
  namespaces.initialize(offsetof<Entry>(), Lifetime.Document);
  names.initialize(offsetof<Name>(), Lifetime.Document);
  progress.passedText = 0;
}

/** Hands over what has been written. It stays readable until more input is fed. */
export function takeNodeTape(): TapeRecord {
  record.words = words.start;
  record.wordCount = words.length >> 2;
  record.text = text.start;
  record.textLength = text.length;
  words.length = text.length = 0;
  return record;
}

/** @inline */
function writeEvent(event: NodeEvent, first: u32, second: u32): void {
  const p = words.extend(12);
  store<u32>(p, event);
  store<u32>(p, first, 4);
  store<u32>(p, second, 8);
}

function numberOfName(name: usize, length: usize, prefix: Prefix): u32 {
  const namespace = namespaces.add(0, prefix.uri, prefix.uriLength);
  const count = names.count;
  const entry = changetype<Name>(names.add(changetype<usize>(namespace), name, length));
  if (names.count == count) return entry.number;
  entry.number = count;
  const nameUnits = appendText(text, name, length);
  writeEvent(NodeEvent.Name, nameUnits, appendText(text, prefix.uri, prefix.uriLength));
  return count;
}

export function writeStartNode(frame: Frame): void {
  frame.flags |= FrameFlag.InTree;
  if (progress.passedText) {
    writePassedText(frame.parent, frame.tag);
    progress.passedText = endOfStartTag(frame.tag + 1 + frame.name.length);
  }
  const name = numberOfName(bytesOf(frame.name), frame.name.length, frame.step.prefix);
  writeEvent(NodeEvent.Start, name, offsetOf(frame.tag));

  const count = attributeCount();
  for (let i: u32 = 0; frame.flags & FrameFlag.HasBindings && i < count; i++) {
    const declaration = attributeAt(i);
    if (!(declaration.flags & AttributeFlag.NamespaceDeclaration)) continue;
    const prefixUnits = appendText(
      text,
      declaration.localName,
      declaration.localOffset ? declaration.localLength : 0,
    );
    writeEvent(
      NodeEvent.Namespace,
      prefixUnits,
      appendText(text, declaration.value, declaration.valueLength),
    );
  }
  for (let i: u32 = 0; i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & (AttributeFlag.NamespaceDeclaration | AttributeFlag.Defaulted)) continue;
    const name = numberOfName(attribute.start, attribute.length, attribute.prefix);
    writeEvent(NodeEvent.Attribute, name, offsetOf(placeOf(attribute.place)));
    words.push<u32>(appendText(text, attribute.value, attribute.valueLength));
  }
}

/** From the end of the element's name. The tag is known to be well-formed. */
function endOfStartTag(p: usize): usize {
  for (let code = byteAt(p); code != Char.GreaterThan; code = byteAt(++p)) {
    if (code == Char.Quote || code == Char.Apostrophe) p = findByte(p + 1, input.end, code);
  }
  return p + 1;
}

/** `place` is that of the end tag, or of the start tag if it is the only one. */
export function writeEndNode(frame: Frame, place: usize): void {
  if (progress.passedText && place >= progress.passedText) {
    writePassedText(frame, place);
    progress.passedText = findByte(place + 2 + frame.name.length, input.end, Char.GreaterThan) + 1;
  }
  words.push<u32>(NodeEvent.End);
}

/** A piece of the innermost element's text, whose line ends are normalised. */
export function writeTextNode(start: usize, length: usize, place: usize): void {
  writeEvent(NodeEvent.Text, offsetOf(placeOf(place)), appendText(text, start, length));
}

export function beforeFastPath(p: usize): void {
  progress.passedText = p;
}

export function afterFastPath(p: usize): void {
  writePassedText(open.frame, p);
  progress.passedText = 0;
}

/** Each CR LF or CR becomes one LF. */
function writePassedText(parent: Frame, end: usize): void {
  if (parent.depth == 0 || !(parent.flags & FrameFlag.InTree)) return;
  let start = progress.passedText;
  assert(findByte(start, end, Char.LessThan) == end && findByte(start, end, Char.Ampersand) == end);
  while (start < end) {
    if (byteAt(start) == Char.LineFeed && byteAt(start - 1) == Char.Return) start++;
    const stop = findByte(start, end, Char.Return);
    if (stop > start) writeTextNode(start, stop - start, start);
    if (stop < end) writeTextNode(LINE_FEED, 1, stop);
    start = stop + 1;
  }
}

/** A comment, a processing instruction or a CDATA section has been opened by what lies between these. */
export function openSectionNode(start: usize, end: usize): void {
  progress.sectionOffset = offsetOf(placeOf(start));
  sectionText.length = 0;
  if (input.section == Section.Instruction) sectionText.append(start + 2, end - start - 2);
}

/** A piece of a comment or a processing instruction. It was the last if no section is open any more. */
export function continueSectionNode(section: Section, start: usize, end: usize): void {
  sectionText.append(start, end - start);
  if (input.section != Section.None) return;
  const event = section == Section.Comment ? NodeEvent.Comment : NodeEvent.Instruction;
  writeEvent(event, progress.sectionOffset, appendText(text, sectionText.start, sectionText.length));
}
