// Two schemas that share a namespace, generated into one folder by two runs. Each language uses them in a program.
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { sharedPath } from '../../support/shared.js';
import { writeFiles, writeUnit } from '../harness/driver.js';

export const estateSchema = (name: string) =>
  loadSchema(fileURLToPath(new URL(`${name}.xsd`, import.meta.url)));

export async function writeEstate(folder: string, options: object): Promise<void> {
  const written = new Map<string, string>();
  for (const version of ['v1', 'v2']) {
    const namespacePackages = { [`urn:estate:${version}`]: version };
    const files = await generate(await estateSchema(version), {
      packageName: 'estate',
      tolerant: true,
      namespacePackages,
      ...options,
    });
    const differing = files.filter(({ path, content }) => (written.get(path) ?? content) !== content);
    assert.equal(
      differing.map(({ path }) => path),
      [],
      'What two schemas share must be the same.',
    );
    for (const { path, content } of files) written.set(path, content);
    writeFiles(folder, files);
  }
}

/** The folders of `faults/generated` that programs use, by the names of their packages. */
const FAULTS = {
  hour: 'csharp-hour-24',
  units: 'enum-name-of-another-value',
  prefix: 'forced-prefix',
  latin: 'go-latin1',
  root: 'go-wrong-root',
  date: 'java-date-written-with-time',
  newer: 'newer-version-elements',
  nil: 'nil-of-abstract-type',
  pairs: 'repeated-sequence-unchecked',
  filled: 'required-fixed-not-filled',
  narrow: 'restriction-narrows-child-type',
  wild: 'rust-wildcard-swallows-attribute',
  choice: 'typescript-default-required',
};

export async function writeFaults(language: string, workspace: string) {
  const units = [];
  for (const [name, folder] of Object.entries(FAULTS)) {
    const schema = await loadSchema(sharedPath('faults/generated', folder, 'schema.xsd'));
    const options = () => ({ tolerant: name === 'newer' });
    units.push(await writeUnit({ language, options }, workspace, name, schema));
    for (const file of ['valid.xml', 'invalid.xml', 'invalid-newer.xml']) {
      const path = sharedPath('faults/generated', folder, file);
      if (existsSync(path)) copyFileSync(path, join(workspace, 'documents', `${name}-${file}`));
    }
  }
  return units;
}
