import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { RUNTIMES } from './project.js';

const MODULE_KINDS: Record<string, string> = {
  '.js': 'esModule',
  '.wasm': 'wasm',
  '.xsd': 'data',
  '.bin': 'data',
};

export interface Workerd {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

/** The program itself, rather than a script that would stand between it and its signals. */
export const workerdPackage = () =>
  createRequire(join(RUNTIMES, 'package.json'))('workerd') as { default: string; version: string };

/** Serves the modules of a folder as they are, on loopback, with no compatibility flags and no network. */
async function startWorkerd(folder: string, main: string): Promise<Workerd> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll(sep, '/'),
  );
  const modules = [...new Set([main, ...paths])]
    .filter((path) => extname(path) in MODULE_KINDS)
    .map((path) => `(name = "${path}", ${MODULE_KINDS[extname(path)]} = embed "${path}")`);
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (compatibilityDate = "2026-04-01", modules = [${modules.join(',\n')}])),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;
  writeFileSync(join(folder, 'config.capnp'), config);

  const child = spawn(workerdPackage().default, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  const exited = once(child, 'exit').finally(() => process.off('exit', kill));
  const listening = once(child.stdio[3] as Readable, 'data') as Promise<[Buffer]>;
  const message = await Promise.race([listening, exited.then(() => undefined)]);
  if (!message) throw new Error('workerd ended before it listened.');
  const { port } = JSON.parse(message[0].toString()) as { port: number };
  return {
    url: `http://127.0.0.1:${port}/`,
    pid: child.pid!,
    async stop() {
      kill();
      await exited;
    },
  };
}

export async function withWorkerd<T>(
  folder: string,
  main: string,
  use: (workerd: Workerd) => Promise<T>,
): Promise<T> {
  const workerd = await startWorkerd(folder, main);
  try {
    return await use(workerd);
  } finally {
    await workerd.stop();
  }
}
