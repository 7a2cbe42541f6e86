// Folders that have the package installed, as a user's project does, and the tools to run in them.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../support/shared.js';

export const RUNTIMES = join(PROJECT_ROOT, 'test/runtimes');
export const tool = (name: string): string => join(RUNTIMES, 'node_modules/.bin', name);

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // The banner is what checks for updates.
  WRANGLER_HIDE_BANNER: 'true',
};

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function temporaryFolder(): string {
  folders.push(mkdtempSync(join(tmpdir(), 'xsdkit-runtimes-')));
  return folders.at(-1)!;
}

/** Returns what the command printed, and throws if it fails. */
export function run(cwd: string, [program, ...args]: string[], options: SpawnSyncOptions = {}): string {
  const env = { ...process.env, ...QUIET, ...options.env };
  const { error, status, stdout, stderr } = spawnSync(program!, args, {
    cwd,
    timeout: 900_000,
    ...options,
    env,
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return String(stdout);
}

let packed: string | undefined;

/** The tarball of what is built now. */
export function tarball(): string {
  if (packed) return packed;
  const folder = temporaryFolder();
  const printed = run(PROJECT_ROOT, ['npm', 'pack', '--ignore-scripts', '--pack-destination', folder]);
  return (packed = join(folder, printed.trim().split('\n').at(-1)!));
}

/** An empty folder in which `source` was installed, and to which the fixtures were then added. */
export function install(source = tarball()): string {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  cpSync(join(RUNTIMES, 'fixtures'), folder, { recursive: true });
  cpSync(join(PROJECT_ROOT, 'examples/worker/order.xsd'), join(folder, 'order.xsd'));
  return folder;
}

/** Copies an example into a project, where it finds the installed package. */
export function copyExample(name: string, project: string): string {
  const filter = (path: string) => !/(node_modules|dist|\.wrangler)$/.test(path);
  cpSync(join(PROJECT_ROOT, 'examples', name), join(project, name), { recursive: true, filter });
  return join(project, name);
}

export const xsdkit = (project: string, ...args: string[]): string =>
  run(project, [join(project, 'node_modules/.bin/xsdkit'), ...args]);
