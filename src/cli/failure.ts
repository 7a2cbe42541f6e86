import { getSystemErrorMap } from 'node:util';
import { printable } from '../diagnostics/formats/terminal.js';
import { stderr } from './output.js';

/** The command line is wrong. */
export class UsageError extends Error {}

export function printError(message: string): void {
  stderr.write(`xsdkit: ${printable(message)}\n`);
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** For example, "The file 'a.xml' could not be read: permission denied." Other errors pass through. */
export function explained(error: unknown, what: string): unknown {
  if (!isSystemError(error)) return error;
  const reason = error.code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(error.errno!)?.[1];
  return new Error(`${what}: ${reason ?? error.code}.`, { cause: error });
}
