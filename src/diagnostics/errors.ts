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
  const { file, line, column, offset } = first.position;
  const more = errors.length > 1 ? ` (+${errors.length - 1})` : '';
  // Data and single values have no place in a file, and are said to be at its start.
  if (file === undefined && offset === 0) return first.message + more;
  return `${file === undefined ? '' : `${file}:`}${line}:${column}: ${first.message}${more}`;
}
