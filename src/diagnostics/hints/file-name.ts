import type { DiagnosticDraft } from '../draft.js';

const MAX_LENGTH = 1024;

/** `loadSchema` takes a path, so people give one to what takes the XML itself. */
export function addFileNameHint(draft: DiagnosticDraft | undefined, input: string | Uint8Array): void {
  if (draft?.key !== 'xml-root/not-xml' || input.length > MAX_LENGTH) return;
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input);
  if (/^[^<\n]+\.(xml|xsd|wsdl)$/i.test(text)) draft.hints = [{ key: 'hint/file-name' }];
}
