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

/** Packed data is damaged or cut off. */
export function isGzipError(error: unknown): error is Error {
  return error instanceof Error && 'code' in error && String(error.code).startsWith('Z_');
}

/** For example, "The file 'a.xml' could not be read: permission denied." Other errors pass through. */
export function explained(error: unknown, what: string): unknown {
  if (isGzipError(error)) return new Error(`${what}: its gzip data is damaged (${error.message}).`);
  if (!isSystemError(error)) return error;
  const reason = error.code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(error.errno!)?.[1];
  return new Error(`${what}: ${reason ?? error.code}.`, { cause: error });
}
