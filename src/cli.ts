#!/usr/bin/env node
/** Starts the command. The build makes CommonJS of this file, and of `cli/main.ts` and all that it imports. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CodeCache } from './cli/cache/code.js';
import type * as Main from './cli/main.js';

const args = process.argv.slice(2);
const mainPath = join(__dirname, 'cli/main.cjs');

// No other command writes to the cache. Bun and Deno have ways of their own to start quickly.
const usesCache =
  args[0] === 'validate' && !args.includes('--no-cache') && !process.versions.bun && !process.versions.deno;
const nodeRequire = createRequire(mainPath);
const cache = usesCache ? new CodeCache(nodeRequire) : undefined;
const { main } = (cache ? cache.require(mainPath) : nodeRequire(mainPath)) as typeof Main;

void main(args).then((exit) => {
  process.exitCode = exit;
  cache?.save();
});
