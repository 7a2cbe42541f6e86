/** What a cached entry was made from, and whether that is still so. */
import type { SchemaParts } from '../../api/schema-parts.js';
import { nodeFileSystem } from '../../node/files.js';
import type { Limits } from '../../xml/limits.js';
import { digest } from './store.js';

/** Every file that loading tried, with its fingerprint then. */
export type Fingerprints = [url: string, fingerprint: string][];

/** Undefined if some part did not come from a file, and so could change unnoticed. */
export function fingerprintsOf(dependencies: SchemaParts['dependencies']): Fingerprints | undefined {
  if (dependencies.some(({ origin }) => origin !== 'file')) return undefined;
  return dependencies.map(({ url, content }) => [url, fingerprint(url, content)]);
}

export function areUnchanged(sources: Fingerprints, { maxSchemaSize }: Limits): boolean {
  return sources.every(([url, then]) => {
    const content = nodeFileSystem.read(url, maxSchemaSize);
    return fingerprint(url, content instanceof Uint8Array ? content : undefined) === then;
  });
}

/** Where a link leads matters too: two paths to one file are loaded once. */
function fingerprint(url: string, content: string | Uint8Array | undefined): string {
  return content === undefined ? 'missing' : `${digest(content)} ${nodeFileSystem.identify(url)}`;
}
