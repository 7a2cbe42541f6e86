import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE, PROJECT_ROOT } from '../test/support/shared.js';

export const WORK_FOLDER = join(CACHE, 'bench');
export const HARNESS_FOLDER = join(PROJECT_ROOT, 'bench/harness');

/** The benchmark measures the built package. */
export const LIBRARY = pathToFileURL(join(PROJECT_ROOT, 'dist/node.js'));
export const COMMAND = join(PROJECT_ROOT, 'dist/cli.cjs');
