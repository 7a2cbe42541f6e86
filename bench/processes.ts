import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { HARNESS_FOLDER, WORK_FOLDER } from './paths.js';

const TIMEOUT_MINUTES = 5;

export type Command = [program: string, ...args: string[]];

/** Returns what the command printed. Throws when it fails, unless it ends in one of `exitCodes`. */
export function run([program, ...args]: Command, options: SpawnSyncOptions = {}, exitCodes = [0]): string {
  const limits = { timeout: TIMEOUT_MINUTES * 60_000, maxBuffer: 2 ** 28 };
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { ...limits, ...options });
  if (error) throw error;
  if (status !== null && exitCodes.includes(status)) return String(stdout);
  const said = `${stderr}${stdout ?? ''}`.trim().slice(0, 600);
  throw new Error(`${basename(program)} ended with ${signal ?? `exit code ${status}`}: ${said}`);
}

/** Runs the command as `run` does, and returns the seconds that it took. */
export function timeCommand(...args: Parameters<typeof run>): number {
  const start = performance.now();
  run(...args);
  return (performance.now() - start) / 1000;
}

/** A TypeScript harness as a command for plain Node, where no loader adds to the time or the memory. */
export function nodeHarness(name: string): Command {
  const outfile = join(WORK_FOLDER, `${name}.mjs`);
  const entryPoints = [join(HARNESS_FOLDER, `${name}.ts`)];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  return [process.execPath, outfile];
}

/** libxml2 and xmllint read their catalog from the environment. */
export function withCatalog(catalog: string | null): SpawnSyncOptions {
  return { env: { ...process.env, XML_CATALOG_FILES: catalog ? pathToFileURL(catalog).href : '' } };
}
