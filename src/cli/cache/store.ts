/** A folder of entries, each with a checksum. It only saves time, so whatever goes wrong with it is a miss. */
import { createHash, randomUUID } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { isSystemError } from '../failure.js';

const MAX_BYTES = 128 * 2 ** 20;
const MAX_ENTRIES = 256;
const CHECKSUM_LENGTH = 64;
const WRITABLE_BY_OTHERS = 0o022;
/** Only files with such names are ever evicted, since the folder may hold other things too. */
const OWN_FILE = /^[0-9a-f]{64}\.xsdkit(?:\.[0-9a-f-]+)?$/;

export function digest(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

function defaultFolder(): string {
  const { XSDKIT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XSDKIT_CACHE_DIR) return XSDKIT_CACHE_DIR;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'xsdkit');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'xsdkit', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'xsdkit');
}

export class Store {
  /** A relative `folder` lies within the user's cache. */
  constructor(
    private readonly folder = '',
    private readonly maxBytes = MAX_BYTES,
  ) {}

  /** `key` is a digest. */
  read(key: string): Uint8Array | undefined {
    const file = ignoringSystemErrors(() => readOwnFile(this.pathOf(key)));
    const content = file?.subarray(CHECKSUM_LENGTH);
    if (!content || file!.toString('latin1', 0, CHECKSUM_LENGTH) !== digest(key, content)) return undefined;
    // Eviction goes by the time of last use.
    ignoringSystemErrors(() => utimesSync(this.pathOf(key), new Date(), new Date()));
    return content;
  }

  write(key: string, content: Uint8Array): void {
    ignoringSystemErrors(() => {
      const path = this.pathOf(key);
      const folder = join(path, '..');
      const temporary = `${path}.${randomUUID()}`;
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      try {
        writeFileSync(temporary, Buffer.concat([Buffer.from(digest(key, content)), content]), {
          mode: 0o600,
        });
        renameSync(temporary, path);
      } finally {
        rmSync(temporary, { force: true });
      }
      this.evict(folder);
    });
  }

  private pathOf(key: string): string {
    return resolve(defaultFolder(), this.folder, `${key}.xsdkit`);
  }

  private evict(folder: string): void {
    const entries = readdirSync(folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }))
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let bytes = 0;
    entries.forEach(({ path, stats }, rank) => {
      bytes += stats.size;
      if (bytes > this.maxBytes || rank >= MAX_ENTRIES) rmSync(path, { force: true });
    });
  }
}

/** Some entries are code, so one that another user could have written is not read. */
function readOwnFile(path: string): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const { uid, mode } = fstatSync(descriptor);
    // Windows has no user ids or modes, and keeps the folder private by its own means.
    const isOwn = !process.geteuid || (uid === process.geteuid() && (mode & WRITABLE_BY_OTHERS) === 0);
    return isOwn ? readFileSync(descriptor) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function ignoringSystemErrors<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}
