/**
 * A folder of generated files, which may hold the user's own too. A manifest lists what was generated, with a
 * hash of each file, so that only what is ours is ever replaced or removed.
 */
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { GeneratedFile } from '../generate/language.js';
import { GENERATED_MARK } from '../generate/print/printer.js';
import { explained, isSystemError } from './failure.js';
import { writeFolder } from './write-files.js';

const MARKED_LINES = 3;

/** What a run would do, by path. */
export interface Changes {
  missing: string[];
  changed: string[];
  /** Generated earlier, and no longer. */
  stale: string[];
  /** Likewise, but edited since. They are kept. */
  edited: string[];
}

export class GeneratedFolder {
  private readonly manifestName: string;
  private readonly manifest: string | undefined;
  private readonly hashes = new Map<string, string>();
  /** Files that are in the way, and not ours. */
  private readonly foreign: string[] = [];
  readonly changes: Changes = { missing: [], changed: [], stale: [], edited: [] };

  /** Each `owner`, such as a language, has a manifest of its own. */
  constructor(
    private readonly folder: string,
    owner: string,
    private readonly files: readonly GeneratedFile[],
  ) {
    this.manifestName = `.xsdkit-${owner.replace(/\W+/g, '-').toLowerCase()}.sum`;
    this.manifest = this.read(this.manifestName);
    for (const [, hash, path] of this.manifest?.matchAll(/^([0-9a-f]{64}) {2}(.+)$/gm) ?? []) {
      this.hashes.set(path!, hash!);
    }
    this.compare();
  }

  private compare(): void {
    const { missing, changed, stale, edited } = this.changes;
    for (const { path, content } of this.files) {
      const present = this.read(path);
      if (present === undefined) missing.push(path);
      if (present === undefined || present === withPlainBreaks(content)) continue;
      changed.push(path);
      if (!isMarked(present) && hashOf(present) !== this.hashes.get(path)) this.foreign.push(path);
    }
    const current = new Set(this.files.map(({ path }) => path));
    for (const [path, hash] of this.hashes) {
      const present = current.has(path) || !this.holds(path) ? undefined : this.read(path);
      if (present !== undefined) (hashOf(present) === hash ? stale : edited).push(path);
    }
  }

  /** Files that are up to date are not touched, so that builds do not start again. */
  write({ keepStale = false } = {}): void {
    const { folder, files, changes } = this;
    if (this.foreign.length > 0) {
      const file = join(folder, this.foreign[0]!);
      throw new Error(
        `The file '${file}' is not as xsdkit wrote it, so nothing was written. Choose another folder, or delete it.`,
      );
    }
    const outdated = new Set([...changes.missing, ...changes.changed]);
    const written = files.filter(({ path }) => outdated.has(path));
    const lines = files.map(({ path, content }) => `${hashOf(content)}  ${path}\n`);
    const manifest = `# ${GENERATED_MARK}\n${lines.join('')}`;
    if (manifest !== this.manifest) written.push({ path: this.manifestName, content: manifest });
    if (written.length > 0) writeFolder(folder, written);
    if (keepStale) return;
    // Where case does not count, a stale path may be a new file under its old spelling.
    const respelt = new Map(files.map((file) => [file.path.toLowerCase(), file]));
    for (const path of changes.stale) {
      this.remove(path);
      const twin = respelt.get(path.toLowerCase());
      if (twin) writeFolder(folder, [twin]);
    }
  }

  private remove(path: string): void {
    try {
      rmSync(join(this.folder, path), { force: true });
    } catch (error) {
      throw explained(error, `The file '${join(this.folder, path)}' could not be removed`);
    }
    try {
      for (let parent = dirname(path); parent !== '.'; parent = dirname(parent))
        rmdirSync(join(this.folder, parent));
    } catch {
      // The first folder that is not empty stays, with those around it.
    }
  }

  /** Anyone can edit a manifest, and a folder may have become a link. */
  private holds(path: string): boolean {
    if (path.split(/[\\/]/).some((part) => ['', '.', '..'].includes(part))) return false;
    try {
      return realpathSync(join(this.folder, path)).startsWith(join(realpathSync(this.folder), sep));
    } catch {
      return false;
    }
  }

  private read(path: string): string | undefined {
    const file = join(this.folder, path);
    try {
      return withPlainBreaks(readFileSync(file, 'utf8'));
    } catch (error) {
      if (isSystemError(error) && ['ENOENT', 'ENOTDIR'].includes(error.code!)) return undefined;
      throw explained(error, `The file '${file}' could not be read`);
    }
  }
}

/** Git may have changed the line breaks. */
const withPlainBreaks = (text: string) => text.replaceAll('\r\n', '\n');
const hashOf = (text: string) => createHash('sha256').update(withPlainBreaks(text)).digest('hex');
const isMarked = (text: string) =>
  text.split('\n', MARKED_LINES).some((line) => line.includes(GENERATED_MARK));
