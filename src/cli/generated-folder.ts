/**
 * A folder of generated files, which may hold the user's own too. A manifest lists what was generated, with a
 * hash of each file, so that only what is ours is ever replaced or removed.
 */
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { GeneratedFile } from '../generate/language.js';
import { GENERATED_MARK } from '../generate/print/printer.js';
import { explained, isSystemError } from './failure.js';
import { parseManifest, printManifest, type Origin, type Section } from './manifest.js';
import { writeFolder } from './write-files.js';

const MARKED_LINES = 3;
/** Users add dependencies and settings to these. */
const BUILD_FILE =
  /(^|\/)(pom\.xml|go\.mod|Cargo\.toml|pyproject\.toml|package\.json|tsconfig\.json|[^/]+\.csproj)$/;

/** What a run would do, by path. */
export interface Changes {
  missing: string[];
  changed: string[];
  /** Generated earlier, and no longer. */
  stale: string[];
  /** Likewise, but edited since. They are kept. */
  edited: string[];
  /** Build files that were edited, or that are another package's. They are kept too. */
  keptBuildFiles: string[];
}

export class GeneratedFolder {
  private readonly manifestName: string;
  private readonly manifest: string | undefined;
  private readonly origin: Origin | undefined;
  /** What earlier runs for this package wrote. */
  private readonly hashes = new Map<string, string>();
  private readonly otherPackages: Section[] = [];
  /** Why nothing may be written. */
  private obstacle: string | undefined;
  private remedy = 'Choose another folder, or delete it.';
  readonly changes: Changes = { missing: [], changed: [], stale: [], edited: [], keptBuildFiles: [] };
  /** The schemas that this package was last generated from, if they were others. */
  readonly replacedSchemas: string[] = [];
  /** For each other schema in this package, a file that it shares with ours and that is about to change. */
  readonly sharedChanges: { path: string; schemas: string[] }[] = [];

  /**
   * Each `owner`, such as a language, has a manifest of its own. Without an `origin`, all that it lists is ours.
   * A package `isShared` if several schemas may be generated into it, as when each namespace has a package within it.
   */
  constructor(
    private readonly folder: string,
    owner: string,
    private readonly files: readonly GeneratedFile[],
    origin?: Origin,
    private readonly isShared = false,
  ) {
    this.manifestName = `.xsdkit-${owner.replace(/\W+/g, '-').toLowerCase()}.sum`;
    this.manifest = this.read(this.manifestName);
    this.origin = origin && { ...origin, schemas: origin.schemas.map((it) => relativeTo(folder, it)) };
    for (const section of parseManifest(this.manifest ?? '')) {
      if (this.isOurs(section)) this.takeOver(section);
      else this.otherPackages.push(section);
    }
    this.compare();
  }

  /** A package that was renamed, or that has no name in the manifest, is known by the files that it has again. */
  private isOurs({ origin, hashes }: Section): boolean {
    if (!this.origin) return true;
    const { packageName, schemas } = this.origin;
    if (origin?.packageName === packageName)
      return !this.isShared || origin.schemas.every((it) => schemas.includes(it));
    const overlaps = this.files.some(({ path }) => hashes.has(path) && !BUILD_FILE.test(path));
    return overlaps && (!origin || this.sharesSchema(origin));
  }

  private sharesSchema({ schemas }: Origin): boolean {
    return this.origin?.schemas.some((schema) => schemas.includes(schema)) ?? true;
  }

  private takeOver({ origin, hashes }: Section): void {
    for (const [path, hash] of hashes) this.hashes.set(path, hash);
    if (origin && !this.sharesSchema(origin)) this.replacedSchemas.push(...origin.schemas);
  }

  private otherPackageWith(path: string): Section | undefined {
    return this.otherPackages.find(({ hashes }) => hashes.has(path));
  }

  private compare(): void {
    const { missing, stale, edited } = this.changes;
    for (const { path, content } of this.files) {
      const present = this.read(path);
      if (present === undefined) missing.push(path);
      else if (present !== withPlainBreaks(content)) this.planReplacement(path, present);
    }
    const current = new Set(this.files.map(({ path }) => path));
    for (const [path, hash] of this.hashes) {
      if (current.has(path) || this.otherPackageWith(path) || !this.holds(path)) continue;
      const present = this.read(path);
      if (present !== undefined) (hashOf(present) === hash ? stale : edited).push(path);
    }
  }

  private planReplacement(path: string, present: string): void {
    const isUntouched = hashOf(present) === this.hashes.get(path);
    const other = this.otherPackageWith(path);
    const wasGenerated = isMarked(present) || this.hashes.has(path) || other !== undefined;
    if (BUILD_FILE.test(path) && wasGenerated && !isUntouched) {
      this.changes.keptBuildFiles.push(path);
      return;
    }
    this.changes.changed.push(path);
    const file = join(this.folder, path);
    if (other?.origin && other.origin.packageName === this.origin?.packageName)
      this.planSharedChange(path, other.origin);
    else if (other)
      this.obstacle ??= `The file '${file}' belongs to the package '${other.origin?.packageName}'`;
    else if (!isMarked(present) && !isUntouched)
      this.obstacle ??= `The file '${file}' is not as xsdkit wrote it`;
  }

  /** Two schemas must agree on a file when they first share it. Later, an imported schema or an option may change it. */
  private planSharedChange(path: string, { schemas }: Origin): void {
    if (this.hashes.has(path)) {
      if (!this.sharedChanges.some((it) => it.schemas === schemas))
        this.sharedChanges.push({ path, schemas });
      return;
    }
    this.obstacle ??= `The file '${join(this.folder, path)}' is also generated from ${schemas.join(', ')}, with other content`;
    this.remedy = 'Generate both schemas in one run.';
  }

  /** Files that are up to date are not touched, so that builds do not start again. */
  write({ keepStale = false } = {}): void {
    const { folder, files, changes, origin, obstacle } = this;
    if (obstacle) throw new Error(`${obstacle}, so nothing was written. ${this.remedy}`);
    const outdated = new Set([...changes.missing, ...changes.changed]);
    const written = files.filter(({ path }) => outdated.has(path));
    const hashes = new Map(files.map(({ path, content }) => [path, hashOf(content)]));
    const manifest = printManifest([...this.otherPackages, { origin, hashes }]);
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

/** The same on every machine that has the project. A URL stays as it is. */
const relativeTo = (folder: string, location: string) =>
  /^\w\w+:/.test(location) ? location : relative(folder, location).replaceAll(sep, '/');

/** Git may have changed the line breaks. */
const withPlainBreaks = (text: string) => text.replaceAll('\r\n', '\n');
const hashOf = (text: string) => createHash('sha256').update(withPlainBreaks(text)).digest('hex');
const isMarked = (text: string) =>
  text.split('\n', MARKED_LINES).some((line) => line.includes(GENERATED_MARK));
