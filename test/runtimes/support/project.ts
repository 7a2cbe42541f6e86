// Folders that have the package installed, as a user's project does, and the tools to run in them.
import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PROJECT_ROOT } from '../../support/shared.js';

export const RUNTIMES = join(PROJECT_ROOT, 'test/runtimes');
export const tool = (name: string): string => join(RUNTIMES, 'node_modules/.bin', name);

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Otherwise Next.js would fetch packages to repair the lock file.
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // The banner is what checks for updates.
  WRANGLER_HIDE_BANNER: 'true',
};

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function temporaryFolder(parent = tmpdir()): string {
  mkdirSync(parent, { recursive: true });
  folders.push(mkdtempSync(join(parent, 'xsdkit-runtimes-')));
  return folders.at(-1)!;
}

/** Returns what the command printed, and throws if it fails. */
export function run(cwd: string, [program, ...args]: string[], options: SpawnSyncOptions = {}): string {
  const env = { ...process.env, ...QUIET, XSDKIT_CACHE_DIR: join(cwd, '.xsdkit-cache'), ...options.env };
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
export function install(source = tarball(), folder = temporaryFolder()): string {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  cpSync(join(RUNTIMES, 'fixtures'), folder, { recursive: true });
  cpSync(join(PROJECT_ROOT, 'examples/worker/order.xsd'), join(folder, 'order.xsd'));
  return folder;
}

/** Lets a project import these packages of `test/runtimes`. */
export function link(project: string, ...names: string[]): void {
  for (const name of names) {
    const path = join(project, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(RUNTIMES, 'node_modules', name), path, 'junction');
  }
}

export function addFiles(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Starts a server that prints its address on loopback, and ends it when `use` is done with its port. */
export async function withServer(
  cwd: string,
  [program, ...args]: string[],
  use: (port: number) => Promise<void>,
) {
  const child = spawn(program!, args, {
    cwd,
    env: { ...process.env, ...QUIET },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const port = new Promise<number>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const address = /127\.0\.0\.1:(\d+)/.exec(String(text));
      if (address) resolve(Number(address[1]));
    });
    void exited.then(() => reject(new Error(`${args.join(' ')} ended before it listened.`)));
  });
  try {
    await use(await port);
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

/** Copies an example into a project, where it finds the installed package. */
export function copyExample(name: string, project: string): string {
  const filter = (path: string) => !/(node_modules|dist|\.wrangler)$/.test(path);
  cpSync(join(PROJECT_ROOT, 'examples', name), join(project, name), { recursive: true, filter });
  return join(project, name);
}

export const xsdkit = (project: string, ...args: string[]): string =>
  run(project, [join(project, 'node_modules/.bin/xsdkit'), ...args]);
