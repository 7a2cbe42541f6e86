// What a language brings to the harness, and the steps that all of its tests share.
import '../../../scripts/embed-runtimes.js';
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { generate, type GeneratedFile, type GenerateOptions } from '../../../src/generate.js';
import type { Schema } from '../../../src/node.js';
import { CACHE } from '../../support/shared.js';

/** The generated code of one schema. Its package is called `name`. */
export interface Unit {
  name: string;
  folder: string;
  /** The generated files, relative to the folder. */
  paths: string[];
  schema: Schema;
  /** The codes of the generator's warnings. */
  warnings: string[];
}

export interface Driver {
  language: GenerateOptions['language'];
  /** Commands that must be installed. */
  needs: string[];
  options?: (unit: string) => Partial<GenerateOptions>;
  /** False if it has no validator of XML, to compare with the core's. */
  checksXml?: false;
  /** Whether NeTEx is built even without the flag. */
  netex?: boolean;
  /** Lints and compiles all units, with a program that runs jobs. Their folders are in `workspace`. */
  build(units: Unit[], workspace: string): unknown;
  /**
   * Runs the jobs in a file, one a line: `action⇥unit⇥input⇥output`. It reads the input, whatever its root, and
   * validates it; for `copy` it also writes it to the output. The action `check` writes nothing.
   * Returns a line for each job: `ok`, `invalid⇥why` if reading or validating refused it, or `error⇥why`.
   */
  run(jobsFile: string, workspace: string): string | Promise<string>;
  /** Why documents do not come back the same, by a pattern for `unit/file`. Each must still be needed. */
  losses?: [RegExp, why: string][];
  /** Likewise for the NIST documents on which the code and the core differ. They count against the 99%. */
  differences?: [RegExp, why: string][];
  /** What differs for the W3C structure tests, whose thousands of small units should share one runtime. */
  structures?: Partial<Pick<Driver, 'options' | 'build' | 'run'>> & {
    /** How many units are built at once. */
    batchSize?: number;
    /** The default is XSD 1.0 alone. */
    versions?: ('1.0' | '1.1')[];
  };
}

export interface Job {
  unit: Unit;
  input: string;
  output: string;
}

/** Runs a tool and gives its output. If it fails, so does the test, with what it said. */
export function execute(command: string, args: string[], cwd: string, env: object = {}): string {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(' ').slice(0, 200)} failed:\n${error ?? (stderr + stdout).slice(0, 6000)}`,
  );
}

export function writeFiles(folder: string, files: GeneratedFile[]): void {
  for (const { path, content } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export const folderOf = ({ language }: Pick<Driver, 'language'>): string =>
  join(CACHE, 'languages', typeof language === 'string' ? language : language.name);

/** An empty folder for one build, with a folder for documents in it. */
export function newWorkspace(driver: Pick<Driver, 'language'>, name: string): string {
  const workspace = join(folderOf(driver), name);
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(join(workspace, 'documents'), { recursive: true });
  return workspace;
}

export async function writeUnit(
  driver: Driver,
  workspace: string,
  name: string,
  schema: Schema,
): Promise<Unit> {
  const warnings: string[] = [];
  const files = await generate(schema, {
    language: driver.language,
    packageName: name,
    onWarning: ({ code }) => warnings.push(code),
    ...driver.options?.(name),
  });
  const folder = join(workspace, name);
  writeFiles(folder, files);
  return { name, folder, schema, warnings, paths: files.map(({ path }) => path) };
}

export async function runJobs(driver: Driver, workspace: string, action: string, jobs: Job[]) {
  const file = join(workspace, 'jobs.tsv');
  writeFileSync(
    file,
    jobs.map(({ unit, input, output }) => `${action}\t${unit.name}\t${input}\t${output}\n`).join(''),
  );
  const results = (await driver.run(file, workspace)).split(/\r?\n/).filter(Boolean);
  assert.is(results.length, jobs.length, 'The driver must give one line for each job.');
  return results;
}
