const BATCH = 1024;

/** A growing string. It is joined in batches, because `+=` would keep millions of small pieces alive. */
export class Output {
  private joined = '';
  private readonly pieces: string[] = [];

  write(piece: string): void {
    if (this.pieces.length === BATCH) this.join();
    this.pieces.push(piece);
  }

  dropLastPiece(): void {
    this.pieces.pop();
  }

  join(): string {
    this.joined += this.pieces.join('');
    this.pieces.length = 0;
    return this.joined;
  }
}
