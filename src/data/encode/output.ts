const BATCH = 1024;

/** A string that grows. Left as a rope, its millions of small pieces would all have to outlive the collector. */
export class Output {
  private joined = '';
  private readonly pieces: string[] = [];

  write(piece: string): void {
    if (this.pieces.push(piece) === BATCH) this.join();
  }

  join(): string {
    this.joined += this.pieces.join('');
    this.pieces.length = 0;
    return this.joined;
  }
}
