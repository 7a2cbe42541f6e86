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

export const clippy = (folder: string, ...args: string[]) => cargo(folder, 'clippy', ...args, '--', '-D', 'warnings');

export function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
