/** A well-formed copy that is invalid only at its very end: it has text before the root's end tag. */
export function spoil(document: Buffer): Buffer {
  const tag = document.lastIndexOf('</');
  return Buffer.concat([document.subarray(0, tag), Buffer.from('x'), document.subarray(tag)]);
}
