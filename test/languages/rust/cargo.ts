// Cargo with one target folder for all tests, set up to compile as little as it can.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE } from '../../support/shared.js';
import { execute } from '../harness/index.js';

export const RUST_CACHE = join(CACHE, 'languages', 'rust');
export const TARGET = join(RUST_CACHE, 'target');

export const cargo = (folder: string, command: string, ...args: string[]) =>
  execute('cargo', [command, '--quiet', ...args], folder, {
    CARGO_TARGET_DIR: TARGET,
    CARGO_INCREMENTAL: '0',
    CARGO_PROFILE_DEV_DEBUG: '0',
  });

export const clippy = (folder: string, ...args: string[]) =>
  cargo(folder, 'clippy', ...args, '--', '-D', 'warnings');

const VERSIONS = {
  base64: '0.22.1',
  bigdecimal: '0.4.11',
  chrono: '0.4.46',
  'quick-xml': '0.38.4',
  regex: '1.13.2',
  serde: '1.0.230',
};

/** A generated manifest, with an exact version of each crate. */
export const pinned = (manifest: string): string =>
  manifest.replace(/^([\w-]+)( = (?:\{ version = )?)"[\d.]+"/gm, (line, name, equals) =>
    name in VERSIONS ? `${name}${equals}"=${VERSIONS[name]}"` : line,
  );

export function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
