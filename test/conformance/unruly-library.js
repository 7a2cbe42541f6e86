// Stands in for the library in the runner's own tests: each file's text says how to behave.
import { readFileSync } from 'node:fs';

const errors = [{ severity: 'error', code: 'a-rule', message: 'No.', position: { line: 1, column: 2 } }];

export class SchemaError extends Error {
  diagnostics = errors;
}

export function checkXml(bytes) {
  const order = String(bytes);
  if (order === 'throw') throw new TypeError('A bug.');
  if (order === 'exit') process.exit(3);
  while (order === 'hang');
  return order === 'valid' ? { valid: true, errors: [] } : { valid: false, errors };
}

export async function loadSchema([path]) {
  if (!checkXml(readFileSync(path)).valid) throw new SchemaError();
  return { validate: checkXml };
}
