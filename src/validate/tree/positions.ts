/** Works out where nodes stand in their document. Only a node that is reported needs that, so no tree holds it. */
import { NodeEvent } from '../../../assembly/layout/nodes.js';
import type { Position } from '../../model/position.js';
import { lengthOf, type Recording } from './recording.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** `ordinals` ascend, and count the nodes that `TreeFiller` made of the recording, from 1. The document is 0. */
export function findPositions(recording: Recording, ordinals: readonly number[]): Position[] {
  const offsets = findOffsets(recording, ordinals);
  // A DTD's default attributes stand at the start of their tag, before those that are written.
  const counter = new LineCounter(recording.inputs);
  const ascending = [...new Set(offsets)].sort((a, b) => a - b);
  const positions = new Map(ascending.map((offset) => [offset, counter.advanceTo(offset)]));
  return offsets.map((offset) => positions.get(offset)!);
}

function findOffsets({ parts }: Recording, ordinals: readonly number[]): number[] {
  const offsets: number[] = [];
  let ordinal = 0;
  let afterText = false;
  while (ordinals[offsets.length] === 0) offsets.push(0);
  for (const { words } of parts) {
    for (
      let index = 0;
      index < words.length && offsets.length < ordinals.length;
      index += lengthOf(words[index]!)
    ) {
      const event: NodeEvent = words[index]!;
      const isText = event === NodeEvent.Text;
      const makesNode = isText
        ? !afterText
        : event !== NodeEvent.End && event !== NodeEvent.Name && event !== NodeEvent.Namespace;
      afterText = isText;
      if (makesNode) {
        ordinal++;
        const isNamed = event === NodeEvent.Start || event === NodeEvent.Attribute;
        while (ordinals[offsets.length] === ordinal) offsets.push(words[index + (isNamed ? 2 : 1)]! >>> 0);
      }
    }
  }
  return offsets;
}

/** Goes through the input once. A CR, an LF or a CR LF ends a line. */
class LineCounter {
  private line = 1;
  private column = 1;
  private offset = 0;
  private previous = 0;
  private rest: Uint8Array = new Uint8Array();
  private nextInput = 0;
  /** The first three bytes, which may be a byte-order mark. */
  private head = 0;

  constructor(private readonly inputs: Recording['inputs']) {}

  advanceTo(offset: number): Position {
    while (this.offset < offset) {
      while (this.rest.length === 0) this.rest = this.inputs[this.nextInput++]!;
      const bytes = this.rest.subarray(0, offset - this.offset);
      this.rest = this.rest.subarray(bytes.length);
      this.count(bytes);
    }
    const markWidth = this.line === 1 && this.head === 0xefbbbf ? 1 : 0;
    return { line: this.line, column: this.column - markWidth, offset };
  }

  private count(bytes: Uint8Array): void {
    let { line, column, previous } = this;
    for (const byte of bytes.subarray(0, Math.max(3 - this.offset, 0))) this.head = (this.head << 8) | byte;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index]!;
      if (byte === LINE_FEED || byte === RETURN) {
        if (byte === RETURN || previous !== RETURN) line++;
        column = 1;
      } else if ((byte & 0xc0) !== 0x80) {
        column++;
      }
      previous = byte;
    }
    Object.assign(this, { line, column, previous, offset: this.offset + bytes.length });
  }
}
