import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MessageDraft } from '../diagnostics/draft.js';
import type { FileSystem } from '../load/host.js';

const MISSING_FILE_CODES = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'];

/** Reads synchronously: for hundreds of small files, that is several times faster than the thread pool. */
export const nodeFileSystem: FileSystem = {
  read(url, maxSize): Uint8Array | MessageDraft {
    const path = pathOf(url);
    if (path === undefined) return { key: 'phrase/load-missing' };
    try {
      const stats = statSync(path);
      // A device or a pipe might never end.
      if (!stats.isFile()) return { key: 'phrase/load-not-a-file' };
      if (stats.size > maxSize) return { key: 'limit-schema-size', params: { limit: maxSize } };
      return readFileSync(path);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (MISSING_FILE_CODES.includes(code)) return { key: 'phrase/load-missing' };
      return code === 'EACCES'
        ? { key: 'phrase/load-denied' }
        : { key: 'phrase/load-system', params: { code } };
    }
  },

  toUrl(path, folderUrl) {
    return pathToFileURL(resolve((folderUrl && pathOf(folderUrl)) ?? '', path)).href;
  },

  display(url) {
    const path = pathOf(url);
    if (path === undefined) return url;
    const relativePath = relative('', path);
    const isInWorkingDirectory =
      relativePath !== '' && relativePath.split(sep)[0] !== '..' && !isAbsolute(relativePath);
    return isInWorkingDirectory ? relativePath : path;
  },

  findIgnoringCase(url) {
    try {
      const path = pathIgnoringCase(fileURLToPath(url));
      return path && pathToFileURL(path).href;
    } catch {
      return undefined;
    }
  },

  identify(url) {
    try {
      return realpathSync.native(fileURLToPath(url));
    } catch {
      return url;
    }
  },
};

function pathIgnoringCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  const folder = dirname(path) === path ? undefined : pathIgnoringCase(dirname(path));
  if (folder === undefined) return undefined;
  const fold = (name: string) => name.normalize().toLowerCase();
  const name = readdirSync(folder).find((entry) => fold(entry) === fold(basename(path)));
  return name && join(folder, name);
}

function pathOf(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}
