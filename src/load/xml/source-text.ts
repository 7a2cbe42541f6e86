import type { Position } from '../../model/position.js';

/** Turns indexes in a file's text into positions. Its tables are made when the first one is asked for. */
export class SourceText {
  private lineStarts?: number[];
  /** The index of each code unit outside ASCII. */
  private readonly wideUnits: number[] = [];
  /** Running totals, before each of `wideUnits` and after the last. */
  private readonly extraBytes = [0];
  private readonly lowSurrogates = [0];

  constructor(
    readonly file: string,
    readonly text: string,
    /** The length of the byte-order mark, which is not in `text`. */
    private readonly firstOffset = 0,
    private readonly isAscii = false,
  ) {}

  positionAt(index: number): Position {
    if (!this.lineStarts) {
      this.lineStarts = findLineStarts(this.text);
      if (!this.isAscii) this.countWideUnits();
    }
    const line = countBelow(this.lineStarts, index + 1);
    const lineStart = this.lineStarts[line - 1]!;
    if (this.isAscii)
      return { file: this.file, line, column: index - lineStart + 1, offset: this.firstOffset + index };
    const wide = countBelow(this.wideUnits, index);
    // A surrogate pair is one column.
    let pairs = this.lowSurrogates[wide]!;
    if (pairs > 0) pairs -= this.lowSurrogates[countBelow(this.wideUnits, lineStart)]!;
    return {
      file: this.file,
      line,
      column: index - lineStart - pairs + 1,
      offset: this.firstOffset + index + this.extraBytes[wide]!,
    };
  }

  private countWideUnits(): void {
    const wideUnit = /[\x80-\uffff]/g;
    let bytes = 0;
    let surrogates = 0;
    while (wideUnit.test(this.text)) {
      const index = wideUnit.lastIndex - 1;
      const unit = this.text.charCodeAt(index);
      bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
      if ((unit & 0xfc00) === 0xdc00) surrogates++;
      this.wideUnits.push(index);
      this.extraBytes.push(bytes);
      this.lowSurrogates.push(surrogates);
    }
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (!text.includes('\r')) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    return starts;
  }
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** How many of the ascending numbers are less than `value`. */
export function countBelow(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
