// The schemas and documents that the mutating fuzzers start from.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Replay } from '../support/replay.js';
import { isPresent, readCorpus, sharedPath } from '../support/shared.js';

const LARGEST_DOCUMENT = 40_000;

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const OWN_SUBJECT = {
  name: 'library',
  schema: fixture('library.xsd'),
  documents: [fixture('library.xml')],
};

export const XSD_1_1_SUBJECT = {
  name: 'gallery',
  schema: fixture('gallery.xsd'),
  documents: [fixture('gallery.xml')],
};

export function caseSubjects() {
  if (!isPresent('shared')) return [];
  return readdirSync(sharedPath('cases')).map((name) => {
    const folder = sharedPath('cases', name);
    const documents = readdirSync(folder).filter((file) => file.endsWith('.xml'));
    return {
      name,
      schema: join(folder, 'schema.xsd'),
      documents: documents.map((file) => join(folder, file)),
    };
  });
}

export function corpusSubjects() {
  if (!isPresent('shared')) return [];
  return readCorpus()
    .map((family) => ({
      ...family,
      documents: family.instances
        .map(({ path }) => path)
        .filter((path) => readFileSync(path).length < LARGEST_DOCUMENT),
    }))
    .filter(({ documents }) => documents.length > 0);
}

const loaded = new Map();

export function replayOf({ schema, catalog }) {
  if (!loaded.has(schema)) loaded.set(schema, Replay.load(schema, { catalog }));
  return loaded.get(schema);
}
