import { getSystemErrorMap } from 'node:util';
import { SchemaError, ValidationError } from '../diagnostics/errors.js';
import { printable } from '../diagnostics/formats/terminal.js';
import { Exit } from './command.js';
import { stderr } from './output.js';
import type { ReportFlags } from './report.js';

/** The command line is wrong. */
export class UsageError extends Error {}

/**
 * Tells the user what stopped a command, and never with a stack trace. A `ValidationError` gives exit code 1,
 * and anything else 2.
 */
export async function reportFailure(error: unknown, commandLine: string, flags: ReportFlags): Promise<Exit> {
  if (error instanceof SchemaError || error instanceof ValidationError) {
    const { printDiagnostics } = await import('./report.js');
    printDiagnostics(error.diagnostics, flags);
    return error instanceof SchemaError ? Exit.Failed : Exit.Invalid;
  }
  printError(error instanceof Error ? error.message : String(error));
  if (error instanceof UsageError) stderr.write(`Run '${commandLine} --help' for usage.\n`);
  return Exit.Failed;
}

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
