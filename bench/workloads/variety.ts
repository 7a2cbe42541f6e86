// Workloads that are many and unlike each other, so that no one kind of document decides the figure.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder, isPresent, readCorpus, sharedPath } from '../../test/support/shared.js';
import { WORK_FOLDER } from '../paths.js';
import { run } from '../processes.js';
import { versionOf, type Workload } from './index.js';

/** Documents that are each dense in one trait of real formats, such as `xsi:type` or lists of coordinates. */
export function traitWorkloads(): Workload[] {
  if (!isPresent('shared')) return [];
  const maker = sharedPath('bench/make-traits');
  const folder = cachedFolder(join(WORK_FOLDER, `traits-${versionOf(maker)}`), (draft) => {
    console.error('writing the documents of the traits');
    run([process.execPath, maker, draft]);
  });
  const listed = JSON.parse(readFileSync(join(folder, 'traits.json'), 'utf8')) as { name: string }[];
  return listed.map(({ name }) => {
    const document = join(folder, `${name}.xml`);
    const schema = join(folder, `${name}.xsd`);
    return { name, kind: 'trait', schema, catalog: null, document, bytes: statSync(document).size };
  });
}

/** For each family of the corpus, all its valid documents. */
export function corpusWorkloads(): Workload[] {
  if (!isPresent('shared')) return [];
  return readCorpus().flatMap(({ name, schema, catalog = null, instances }) => {
    const paths = instances.filter(({ valid }) => valid).map(({ path }) => path);
    const [document, ...moreDocuments] = paths;
    const bytes = paths.reduce((sum, path) => sum + statSync(path).size, 0);
    return document ? [{ name, kind: 'family', schema, catalog, document, moreDocuments, bytes }] : [];
  });
}
