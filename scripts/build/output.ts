import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';

/** Contents by path. */
export type Files = Map<string, string | Uint8Array>;

/** Each file is replaced at once, and chunks come before entries, so the package works throughout a build. */
export function writeFiles(files: Files): void {
  const depth = (path: string) => path.split('/').length;
  for (const [path, content] of [...files].sort(([a], [b]) => depth(b) - depth(a))) {
    const temporary = `${path}.${process.pid}.draft`;
    const isCommand = typeof content === 'string' && content.startsWith('#!');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, content, { mode: isCommand ? 0o755 : 0o644 });
    renameSync(temporary, path);
  }
}

/** Removes what earlier builds left in `folder`, among the paths that this step `owns`. */
export function removeStale(folder: string, files: Files, owns: (path: string) => boolean): void {
  if (!existsSync(folder)) return;
  const current = new Set([...files.keys()].map(normalize));
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (owns(path) && !current.has(path)) rmSync(path, { force: true });
  }
}
