// Every contender is a program in harness/ that takes
//
//     SCHEMA CATALOG SECONDS INVALID DOCUMENT...
//
// It loads the schema, validates the documents in turn from memory, again and again, for about SECONDS after a
// warm-up, and prints a `Measurement`. It fails unless it accepts each document each time, and rejects the
// document INVALID. CATALOG may be empty. With 0 SECONDS it only loads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPresent, PROJECT_ROOT } from '../test/support/shared.js';
import { HARNESS_FOLDER, LIBRARY, WORK_FOLDER } from './paths.js';
import { nodeHarness, run, type Command } from './processes.js';

export interface Measurement {
  /** Seconds to load the schema in a new process; for JavaScript, importing the package is part of it. */
  load: number;
  /** Seconds to validate each document once. */
  samples: number[];
}

export interface Harness {
  command: Command;
  version: string;
}

export const CONTENDERS = {
  xsdkit: () => javaScript('xsdkit', '.'),
  'xsdkit-string': () => javaScript('xsdkit-string', '.'),
  libxml2,
  'libxml2-wasm': () => javaScript('libxml2-wasm', 'node_modules/libxml2-wasm'),
  xerces,
  'sax-wasm': () => javaScript('sax-wasm', 'node_modules/sax-wasm'),
} satisfies Record<string, () => Harness | { needs: string }>;

export type Contender = keyof typeof CONTENDERS;

function javaScript(name: string, folder: string): Harness {
  const manifest = readFileSync(join(PROJECT_ROOT, folder, 'package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  return { command: [...nodeHarness('javascript'), LIBRARY.href, name], version };
}

function libxml2(): Harness | { needs: string } {
  if (!isPresent('cc') || !isPresent('xml2-config')) return { needs: 'a C compiler and libxml2-dev' };
  const program = join(WORK_FOLDER, 'libxml2');
  const flags = run(['xml2-config', '--cflags', '--libs']).trim().split(/\s+/);
  run(['cc', '-O2', '-o', program, join(HARNESS_FOLDER, 'libxml2.c'), ...flags]);
  return { command: [program], version: run(['xml2-config', '--version']).trim() };
}

function xerces(): Harness | { needs: string } {
  if (!isPresent('java') || !isPresent('javac')) return { needs: 'a JDK' };
  run(['javac', '-d', WORK_FOLDER, join(HARNESS_FOLDER, 'Xerces.java')]);
  const version = run(['javac', '--version']).trim().replace('javac', 'JDK');
  return { command: ['java', '-cp', WORK_FOLDER, 'Xerces'], version };
}
