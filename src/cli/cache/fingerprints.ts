/** What a cached entry was made from, and whether that is still so. */
import { statSync } from 'node:fs';
import type { SchemaParts } from '../../api/schema-parts.js';
import { nodeFileSystem } from '../../node/files.js';
import type { Limits } from '../../xml/limits.js';
import { digest } from './store.js';

/** Every file that loading tried, as it was then. */
export type Fingerprints = {
  url: string;
  fingerprint: string;
  /** What the file system said of the file. While that stays the same, the file need not be read. */
  status?: string;
}[];

/** Some file systems count time in steps of 2 s, so a newer file could change again and keep its times. */
const MIN_AGE_MILLISECONDS = 3000;

/** Undefined if some part did not come from a file, and so could change unnoticed. */
export function fingerprintsOf(dependencies: SchemaParts['dependencies']): Fingerprints | undefined {
  if (dependencies.some(({ origin }) => origin !== 'file')) return undefined;
  return dependencies.map(({ url, content }) => {
    const fingerprint = fingerprintOf(url, content);
    const status = content === undefined ? undefined : statusOf(url);
    // If the file has changed since it was loaded, the status is that of other content.
    const isCurrent = status !== undefined && readFingerprint(url, content!.length) === fingerprint;
    return isCurrent ? { url, fingerprint, status } : { url, fingerprint };
  });
}

export function areUnchanged(sources: Fingerprints, { maxSchemaSize }: Limits): boolean {
  return sources.every(
    ({ url, fingerprint, status }) =>
      (status !== undefined && status === statusOf(url)) ||
      fingerprint === readFingerprint(url, maxSchemaSize),
  );
}

/** Where a link leads matters too: two paths to one file are loaded once. */
function fingerprintOf(url: string, content: string | Uint8Array | undefined): string {
  return content === undefined ? 'missing' : `${digest(content)} ${nodeFileSystem.identify(url)}`;
}

function readFingerprint(url: string, maxSize: number): string {
  const content = nodeFileSystem.read(url, maxSize);
  return fingerprintOf(url, content instanceof Uint8Array ? content : undefined);
}

/** Undefined for a file that is missing or too new. A program can set `mtime` back, but not `ctime`. */
function statusOf(url: string): string | undefined {
  try {
    const { dev, ino, size, mtimeMs, ctimeMs } = statSync(new URL(url));
    const age = Date.now() - Math.max(mtimeMs, ctimeMs);
    return age < MIN_AGE_MILLISECONDS ? undefined : [dev, ino, size, mtimeMs, ctimeMs].join(' ');
  } catch {
    return undefined;
  }
}
