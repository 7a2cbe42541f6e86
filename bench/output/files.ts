import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../test/support/shared.js';
import { WORK_FOLDER } from '../paths.js';
import { drawChart } from './chart.js';
import { printSection, replaceSections } from './markdown.js';
import type { Results } from './results.js';

const DOCS = join(PROJECT_ROOT, 'docs');

export function saveResults(results: Results, markdown: string): void {
  writeFileSync(join(WORK_FOLDER, 'results.json'), JSON.stringify(results, null, 2));
  writeFileSync(join(WORK_FOLDER, 'results.md'), markdown);
  const { throughput } = results.sections;
  if (throughput) writeFileSync(join(WORK_FOLDER, 'results.svg'), drawChart(throughput.table));
}

/** Writes the named sections into docs/performance.md, and leaves the others there as they are. */
export async function publishResults(results: Results, names: string[], order: string[]): Promise<void> {
  if (names.includes('throughput')) {
    writeFileSync(join(DOCS, 'performance.svg'), drawChart(results.sections.throughput!.table));
  }
  const printed = new Map<string, string>();
  for (const name of names) printed.set(name, await printSection(results, name));
  const path = join(DOCS, 'performance.md');
  writeFileSync(path, replaceSections(readFileSync(path, 'utf8'), printed, order));
}
