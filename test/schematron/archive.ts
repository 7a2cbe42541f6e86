// Published rule sets with Saxon's findings, and the Schematron conformance suite, from `../shared`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SchematronResult } from '../../src/schematron.js';
import { CACHE, cachedFolder, sharedPath } from '../support/shared.js';

/** An id or a test, a flag or a role, and a location. */
type Row = [string, string | null, string];

export interface Expected {
  doc: string;
  failed: Row[];
  reports: Row[];
}

/** A path in the archive, which is unpacked on first use. */
export function archivePath(...parts: string[]): string {
  const root = cachedFolder(join(CACHE, 'schematron'), (folder) => {
    execFileSync('tar', ['-xf', sharedPath('schematron.tar.xz'), '-C', folder, '--strip-components=1']);
  });
  return join(root, ...parts);
}

export function readExpected<Line = Expected>(set: string, name = 'expected.jsonl'): Line[] {
  const lines = readFileSync(archivePath(set, name), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line) as Line);
}

export function expectedFindings({ failed, reports }: Expected): string[] {
  const rows = [...failed.map((row) => ['assert', ...row]), ...reports.map((row) => ['report', ...row])];
  return rows.map((row) => row.join(' | ')).sort();
}

/** In the form of `expectedFindings`. An error that is no finding appears as its message. */
export function actualFindings({ errors, warnings }: SchematronResult): string[] {
  const rows = [...errors, ...warnings].map(({ code, message, schematron }) => {
    if (!schematron || code === 'schematron-error') return message;
    const { kind, id, test, flag, role, location } = schematron;
    return [kind, id ?? test.trim().replace(/\s+/g, ' '), flag ?? role, location].join(' | ');
  });
  return rows.sort();
}
