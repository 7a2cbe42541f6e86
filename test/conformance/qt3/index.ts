import { readFileSync } from 'node:fs';
import { renderMessage } from '../../../src/diagnostics/render.js';
import { stringOf, XPathError } from '../../../src/xpath/index.js';
import { Evaluation } from './evaluation.js';
import { meets } from './judge.js';
import { readCases, textOf, type Case } from './suite.js';

export interface XPathReport {
  ok: boolean;
  total: number;
  /** `reason` says why a failure is known. */
  failures: { name: string; detail: string; reason?: string }[];
  /** Listed as known failures, but they pass. */
  fixed: string[];
}

/** Runs each case with the rewrites and without them. A filter is a part of `qt3:SET/CASE`. */
export function runXPathSuite(filters: string[]): XPathReport {
  const isChosen = (id: string) =>
    filters.length === 0 || filters.some((filter) => id.toLowerCase().includes(filter.toLowerCase()));
  const known: Record<string, string[]> = JSON.parse(
    readFileSync(new URL('known-failures.json', import.meta.url), 'utf8'),
  );
  const cases = readCases(isChosen);
  const report: XPathReport = { ok: true, total: cases.length, failures: [], fixed: [] };
  for (const each of cases) {
    const detail = faultOf(each, true) ?? faultOf(each, false);
    const reason = Object.keys(known).find((text) => known[text].includes(each.name));
    if (detail) report.failures.push({ name: each.name, detail, reason });
    else if (reason) report.fixed.push(each.name);
  }
  report.ok = report.fixed.length === 0 && report.failures.every(({ reason }) => reason);
  return report;
}

function faultOf(each: Case, optimize: boolean): string | undefined {
  const run = new Evaluation(each, optimize);
  if (meets(run, each.expected, each.folder)) return undefined;
  const { result, context } = run;
  const actual =
    result instanceof XPathError
      ? `${result.code} ${renderMessage(result.draft)}`
      : result
          .slice(0, 10)
          .map((item) => stringOf(item, context))
          .join(', ');
  const expected = `${each.expected.name} ${each.expected.attributes.code ?? textOf(each.expected)}`;
  const brief = (text: string) => text.replace(/\s+/g, ' ').trim().slice(0, 200);
  return `${brief(each.expression)} gives ${brief(actual) || '()'}${optimize ? '' : ' without rewrites'}; expected ${brief(expected)}`;
}

export function formatXPathReport({ total, failures, fixed }: XPathReport, isVerbose: boolean): string {
  const shown = failures.filter(({ reason }) => isVerbose || !reason);
  return [
    `XPath 2.0 (QT3): ${total - failures.length} of ${total} pass`,
    ...shown.map(({ name, detail, reason }) => `  ${reason ? 'known' : 'NEW'} ${name}: ${detail}`),
    ...fixed.map((name) => `  FIXED ${name}: take it out of qt3/known-failures.json`),
  ].join('\n');
}
