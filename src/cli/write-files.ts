import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { explained } from './failure.js';
import { deferInterruptions } from './signals.js';

export interface OutputFile {
  /** Relative to the folder. */
  path: string;
  content: string | Uint8Array;
}

/**
 * Writes all the files or, if one cannot be written, none: they are staged first and then renamed into place.
 * Whatever else the folder holds is left alone.
 */
export function writeFolder(folder: string, files: readonly OutputFile[]): void {
  const root = resolve(folder);
  let created: string | undefined;
  let staging: string | undefined;
  deferInterruptions();
  try {
    const targets = files.map(({ path }) => targetOf(root, path));
    created = mkdirSync(root, { recursive: true });
    const stage = mkdtempSync(join(root, '.xsdkit-'));
    staging = stage;
    files.forEach(({ content }, index) => writeFileSync(join(stage, `${index}`), content));
    for (const parent of new Set(targets.map((target) => dirname(target))))
      mkdirSync(parent, { recursive: true });
    targets.forEach((target, index) => renameSync(join(stage, `${index}`), target));
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    throw explained(error, `The folder '${folder}' could not be written`);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function targetOf(root: string, path: string): string {
  const target = resolve(root, path);
  const inside = relative(root, target);
  if (inside.split(sep)[0] === '..' || isAbsolute(inside)) {
    throw new Error(`The file '${path}' would lie outside the output folder.`);
  }
  if (existsSync(target) && statSync(target).isDirectory()) {
    throw new Error(`The file '${target}' could not be written: it is a folder.`);
  }
  return target;
}
