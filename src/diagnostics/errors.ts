import type { Diagnostic } from './diagnostic.js';

/** A schema could not be loaded. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(summarize(diagnostics));
  }
}

/** A document or data broke the schema where a result was needed. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(summarize(diagnostics));
  }
}

function summarize(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (!first) return '';
  const { file, line, column } = first.position;
  const more = errors.length > 1 ? ` (+${errors.length - 1})` : '';
  return `${file === undefined ? '' : `${file}:`}${line}:${column}: ${first.message}${more}`;
}
