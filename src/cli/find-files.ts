/** Turns the operands `FILE|DIR|GLOB|-` into files. */
import { readdirSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { MessageDraft } from '../diagnostics/draft.js';
import { isGzipError, isSystemError, UsageError } from './failure.js';
import { STANDARD_INPUT } from './input.js';

export interface FoundFile {
  path: string;
  /** Known for regular files alone. Anything else can be read only once. */
  size?: number;
  /** Set if the operand yields nothing to read, such as an empty folder. */
  fault?: MessageDraft;
}

/** In the order of the operands, and within a folder or a glob by name. */
export async function findFiles(
  operands: readonly string[],
  extensions: readonly string[],
): Promise<FoundFile[]> {
  if (operands.indexOf(STANDARD_INPUT) !== operands.lastIndexOf(STANDARD_INPUT)) {
    throw new UsageError("Standard input ('-') can be read only once.");
  }
  const endings = extensions.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, '.'));
  const endingsWithGzip = endings.flatMap((ending) => [ending, `${ending}.gz`]);
  const found: FoundFile[] = [];
  for (const path of operands) {
    const before = found.length;
    const stats = path === STANDARD_INPUT ? undefined : statOf(path);
    if (stats?.isDirectory()) {
      addFolder(found, path, endingsWithGzip);
      const fault: MessageDraft = { key: 'load-not-found/empty-folder', params: { folder: path, endings } };
      if (found.length === before) found.push({ path, fault });
    } else if (!stats && /[*?[{]/.test(path) && !/^https?:/.test(path)) {
      for (const match of await expandGlob(path)) found.push(foundFile(match));
      const fault: MessageDraft = { key: 'load-not-found/pattern', params: { pattern: path } };
      if (found.length === before) found.push({ path, fault });
    } else {
      found.push(stats ? foundFile(path, stats) : { path });
    }
  }
  return found;
}

/** Leaves out what is hidden and `node_modules`, and follows no link to a folder, as that could loop. */
function addFolder(found: FoundFile[], folder: string, endings: readonly string[]): void {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    found.push({ path: folder, fault: unreadable(folder, error) });
    return;
  }
  for (const entry of entries) {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules') continue;
    if (entry.isDirectory()) addFolder(found, join(folder, name), endings);
    else if (endings.some((ending) => name.toLowerCase().endsWith(ending)))
      found.push(foundFile(join(folder, name)));
  }
}

async function expandGlob(pattern: string): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const portable = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  return globSync(portable, { expandDirectories: false, absolute: /^(?:[a-z]:)?\//i.test(portable) }).sort();
}

function foundFile(path: string, stats = statOf(path)): FoundFile {
  return stats?.isFile() ? { path, size: stats.size } : { path };
}

/** Undefined on any failure. The reason is reported later, when the file is opened. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const REASONS: Record<string, MessageDraft['key']> = {
  ENOENT: 'phrase/load-missing',
  ENOTDIR: 'phrase/load-missing',
  EACCES: 'phrase/load-denied',
  EISDIR: 'phrase/load-not-a-file',
};

/** Describes an error of the file system or of gzip. Any other is thrown on. */
export function unreadable(file: string, error: unknown): MessageDraft {
  if (isGzipError(error)) {
    const reason: MessageDraft = { key: 'phrase/load-gzip', params: { detail: error.message } };
    return { key: 'load-not-found/file', params: { file, reason } };
  }
  if (!isSystemError(error)) throw error;
  const { code = '' } = error;
  const reason: MessageDraft = { key: REASONS[code] ?? 'phrase/load-system', params: { code } };
  return { key: 'load-not-found/file', params: { file, reason } };
}
