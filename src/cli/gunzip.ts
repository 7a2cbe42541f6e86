import { createGunzip } from 'node:zlib';

/** Unpacks no faster than its reader takes, so a file that grows a thousandfold still needs little memory. */
export async function* gunzip(
  packed: Iterator<Uint8Array>,
  chunkSize: number,
): AsyncGenerator<Uint8Array, void> {
  const stream = createGunzip({ chunkSize });
  // The next chunk may use the same memory, so it is read only when this one is unpacked.
  function writeNext(): void {
    if (stream.destroyed) return;
    try {
      const next = packed.next();
      if (next.done) stream.end();
      else stream.write(next.value, writeNext);
    } catch (error) {
      stream.destroy(error as Error);
    }
  }
  writeNext();
  yield* stream;
}
