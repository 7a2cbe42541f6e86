import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../test/support/shared.js';
import { WORK_FOLDER } from '../paths.js';
import { drawChart } from './chart.js';
import type { Results } from './results.js';

const DOCS = join(PROJECT_ROOT, 'docs');
const MARKED_PART = /(<!-- bench:start -->)[^]*(<!-- bench:end -->)/;

export function saveResults(results: Results, markdown: string): void {
  writeFileSync(join(WORK_FOLDER, 'results.json'), JSON.stringify(results, null, 2));
  writeFileSync(join(WORK_FOLDER, 'results.md'), markdown);
  const { throughput } = results.sections;
  if (throughput) writeFileSync(join(WORK_FOLDER, 'results.svg'), drawChart(throughput.table));
}

/** Writes the chart, and the tables between the markers of docs/performance.md, which it adds if need be. */
export function publishResults(results: Results, markdown: string): void {
  mkdirSync(DOCS, { recursive: true });
  writeFileSync(join(DOCS, 'performance.svg'), drawChart(results.sections.throughput!.table));
  const path = join(DOCS, 'performance.md');
  let page = existsSync(path) ? readFileSync(path, 'utf8') : '# Performance\n';
  if (!MARKED_PART.test(page)) page += '\n<!-- bench:start --><!-- bench:end -->\n';
  writeFileSync(
    path,
    page.replace(MARKED_PART, (_, start, end) => `${start}\n\n${markdown}\n${end}`),
  );
}
