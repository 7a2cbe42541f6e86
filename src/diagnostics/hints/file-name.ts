import type { Problem } from '../problem.js';

const MAX_LENGTH = 1024;

/** `loadSchema` takes a path, so people give one to what takes the XML itself. */
export function addFileNameHint(problem: Problem | undefined, input: string | Uint8Array): void {
  if (problem?.key !== 'xml-root/not-xml' || input.length > MAX_LENGTH) return;
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  if (/^[^<\n]+\.(xml|xsd|wsdl)$/i.test(text)) problem.hints = [{ key: 'hint/file-name' }];
}
