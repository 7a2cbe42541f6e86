import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { cachedFolder, isPresent, sharedPath } from '../../test/support/shared.js';
import { WORK_FOLDER } from '../paths.js';
import { run } from '../processes.js';
import { generateWorkloads } from './generated.js';

export interface Workload {
  name: string;
  kind: 'large' | 'message' | 'identity' | 'trait' | 'family';
  schema: string;
  catalog: string | null;
  document: string;
  /** They are validated in turn with `document`. */
  moreDocuments?: string[];
  /** Of all the documents. */
  bytes: number;
}

export const MEGABYTES = 20;
export const HUGE_MEGABYTES = 200;

export const hasRealWorkloads = (): boolean => isPresent('shared') && isPresent('python3');

/** Changes with the program that makes some documents, so that those of an older one are not used. */
export function versionOf(maker: string | URL): string {
  return createHash('sha256').update(`${maker}`).update(readFileSync(maker)).digest('hex').slice(0, 8);
}

/** Documents made of real records where ../shared is present, and the benchmark's own otherwise. */
export function prepareWorkloads(megabytes = MEGABYTES): Workload[] {
  const isReal = hasRealWorkloads();
  const maker = isReal ? sharedPath('bench/make-workloads') : new URL('generated.ts', import.meta.url);
  const folder = cachedFolder(join(WORK_FOLDER, `workloads-${megabytes}MB-${versionOf(maker)}`), (draft) => {
    console.error(`writing the ${megabytes} MB documents`);
    if (isReal) run(['python3', `${maker}`, draft, `${megabytes}`]);
    else writeGenerated(draft, megabytes);
  });

  // The list names the folder as it was called while it was being made.
  const locate = (path: string) => resolve(folder, dirname(path).includes('.draft-') ? basename(path) : path);
  const listed = JSON.parse(readFileSync(join(folder, 'workloads.json'), 'utf8')) as Workload[];
  return listed.map((workload) => {
    const document = locate(workload.document);
    return { ...workload, schema: locate(workload.schema), document, bytes: statSync(document).size };
  });
}

function writeGenerated(folder: string, megabytes: number): void {
  const listed = generateWorkloads(megabytes).map(({ name, kind, schema, document }) => {
    writeFileSync(join(folder, `${name}.xsd`), schema);
    writeFileSync(join(folder, `${name}.xml`), document);
    return { name, kind, schema: `${name}.xsd`, catalog: null, document: `${name}.xml` };
  });
  writeFileSync(join(folder, 'workloads.json'), JSON.stringify(listed));
}

/** A large workload at ten times its size. */
export function enlarged({ name }: Workload): Workload {
  const workload = prepareWorkloads(HUGE_MEGABYTES).find((each) => each.name === name)!;
  return { ...workload, name: `${name} (${HUGE_MEGABYTES} MB)` };
}
