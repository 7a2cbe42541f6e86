import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Unit } from './driver.js';

/**
 * Has all units use one copy of each file of the runtime, which spares the compiler most of its work.
 * `runtimeOf` says what the code of a unit calls its runtime.
 */
export function shareRuntime(
  units: Unit[],
  isRuntime: (path: string) => boolean,
  runtimeOf: (unit: string) => string,
) {
  const seen = new Set<string>();
  for (const { name, folder, paths } of units) {
    const own = new RegExp(`\\b${runtimeOf(name).replaceAll('.', '\\.')}\\b`, 'g');
    for (const path of paths) {
      const [file, key] = [join(folder, path), path.replace(`${name}/`, '')];
      if (seen.has(key)) rmSync(file);
      else writeFileSync(file, readFileSync(file, 'utf8').replace(own, runtimeOf('shared')));
      if (isRuntime(key)) seen.add(key);
    }
  }
}
