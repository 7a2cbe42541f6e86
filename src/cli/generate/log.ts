import { printable } from '../../diagnostics/formats/terminal.js';
import { describePlace } from '../../generate/errors.js';
import type { LogEntry } from '../../generate/log.js';
import { stderr } from '../output.js';

/** A line for each of the message's, on standard error. */
export function printLogEntry({ level, message, position }: LogEntry): void {
  const label = level === 'warn' ? 'warning' : level;
  const lines = `${describePlace(position)}${label}: ${message}`.split('\n');
  stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));
}
