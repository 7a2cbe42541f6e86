import { NodeEvent } from '../../../assembly/layout/nodes.js';
import type { TapePart } from '../../../bindings/core.js';

/** What a node may take of a recording on average. Text alone must not fill the memory either. */
const BYTES_PER_NODE = 64;
/** Offsets on the node tape have 32 bits, and a text node must fit in one string. */
const MAX_INPUT_SIZE = 500 * 2 ** 20;

/** The words of an event on the node tape, its code included. */
export function lengthOf(event: NodeEvent): number {
  if (event === NodeEvent.End) return 1;
  return event === NodeEvent.Attribute ? 4 : 3;
}

/** A whole document's node tape, and its input for the sake of positions. Any number of trees can be made of it. */
export class Recording {
  readonly parts: TapePart[] = [];
  /** As UTF-8. */
  readonly inputs: Uint8Array[] = [];
  readonly maxSize: number;
  private inputSize = 0;
  private tapeSize = 0;

  constructor(maxTreeNodes: number) {
    this.maxSize = Math.min(maxTreeNodes * BYTES_PER_NODE, MAX_INPUT_SIZE);
  }

  /** Keeps the input, and a copy of the words. Returns false if the document has become too large. */
  add(input: Uint8Array, { words, text }: TapePart): boolean {
    this.inputs.push(input);
    if (words.length > 0) this.parts.push({ words: words.slice(), text });
    this.inputSize += input.length;
    this.tapeSize += words.byteLength + text.length;
    return Math.max(this.inputSize, this.tapeSize) <= this.maxSize;
  }
}
