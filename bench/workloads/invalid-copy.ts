/** A well-formed copy that is invalid only at its very end: it has text before the root's end tag. */
export function makeInvalidCopy(document: Buffer): Buffer {
  const encoding = document[0] === 0xff ? 'utf16le' : 'latin1';
  const endTag = document.lastIndexOf(Buffer.from('</', encoding));
  return Buffer.concat([document.subarray(0, endTag), Buffer.from('x', encoding), document.subarray(endTag)]);
}
