// The two commands that validate files, and how a run of one is timed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPresent } from '../test/support/shared.js';
import { COMMAND } from './paths.js';
import { run, timeCommand, withCatalog, type Command } from './processes.js';
import type { Session } from './session.js';
import type { Workload } from './workloads/index.js';
import { makeInvalidCopy } from './workloads/invalid-copy.js';

export const NOT_MEASURED = () => NaN;

export interface Tool {
  name: string;
  program: string;
  command(workload: Workload): Command;
  /** The exit codes that mean an invalid document. */
  rejections: number[];
}

export const xsdkit = (...flags: string[]): Tool => ({
  name: ['xsdkit', ...flags].join(' '),
  program: 'xsdkit',
  command: ({ schema, catalog }) => [
    process.execPath,
    ...[COMMAND, 'validate', '-s', schema, ...flags],
    ...(catalog ? ['--catalog', catalog] : []),
  ],
  rejections: [1],
});

export const xmllint = (...mode: string[]): Tool => ({
  name: ['xmllint', ...mode].join(' '),
  program: 'xmllint',
  command: ({ schema }) => ['xmllint', '--noout', '--nonet', ...mode, '--schema', schema],
  rejections: [3],
});

/** Gives the seconds that it takes to accept `files`, if the tool also rejects an invalid copy of the workload. */
export function timerFor(session: Session, tool: Tool, workload: Workload, files: string[], cwd: string) {
  if (!session.includes(tool.program)) return NOT_MEASURED;
  if (tool.program === 'xmllint' && !isPresent('xmllint')) {
    session.skip('xmllint needs libxml2-utils');
    return NOT_MEASURED;
  }
  const label = `${workload.name}: ${tool.name}`;
  // The run on the invalid copy fills the cache.
  const options = {
    env: { ...withCatalog(workload.catalog).env, XSDKIT_CACHE_DIR: join(cwd, 'cache') },
    cwd,
  };
  const rejection = session.attempt(label, () => {
    writeFileSync(join(cwd, 'invalid.xml'), makeInvalidCopy(readFileSync(workload.document)));
    return run([...tool.command(workload), 'invalid.xml'], options, tool.rejections);
  });
  if (rejection === undefined) return NOT_MEASURED;
  const time = () => timeCommand([...tool.command(workload), ...files], options);
  return () => session.attempt(label, time) ?? NaN;
}
