import type { Result } from './cases.js';

/** The reason for each test that is known to get the wrong verdict, by its id. */
export type KnownFailures = Record<string, string>;

export interface Tally {
  name: string;
  total: number;
  failed: number;
}

export interface Report {
  suites: (Tally & { contributors: Tally[]; failingFeatures: Tally[] })[];
  failures: (Result & { knownReason?: string })[];
  /** Listed as known failures, but passing, unexplained or not in any suite. */
  staleEntries: string[];
  newFailures: number;
  ok: boolean;
}

const SHOWN_FAILURES = 40;
const hasFailed = ({ outcome }: Result) => outcome !== 'pass';

/** `allIds` also holds the tests that a filter left out. */
export function summarize(results: Result[], known: KnownFailures, allIds: ReadonlySet<string>): Report {
  const failures = results.filter(hasFailed).map((result) => {
    // No reason excuses a crash or a time-out.
    const isExcusable = result.outcome !== 'crash' && result.outcome !== 'timeout';
    return { ...result, knownReason: isExcusable ? known[result.id] : undefined };
  });
  const passed = new Set(results.filter((result) => !hasFailed(result)).map(({ id }) => id));
  const staleEntries = Object.keys(known).filter((id) => passed.has(id) || !allIds.has(id) || !known[id]);
  const suites = tallyBy(results, 'suite').map((suite) => {
    const own = results.filter((result) => result.suite === suite.name);
    const failing = tallyBy(own, 'feature').filter(({ failed }) => failed > 0);
    const failingFeatures = failing.sort((a, b) => b.failed - a.failed);
    return { ...suite, contributors: tallyBy(own, 'contributor'), failingFeatures };
  });
  const newFailures = failures.filter(({ knownReason }) => !knownReason).length;
  const ok = results.length > 0 && newFailures === 0 && staleEntries.length === 0;
  return { suites, failures, staleEntries, newFailures, ok };
}

function tallyBy(results: Result[], label: 'suite' | 'contributor' | 'feature'): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const result of results) {
    const tally = tallies.get(result[label]) ?? { name: result[label], total: 0, failed: 0 };
    tally.total++;
    if (hasFailed(result)) tally.failed++;
    tallies.set(tally.name, tally);
  }
  return [...tallies.values()];
}

export function formatReport(report: Report, verbose: boolean): string {
  const { suites, failures, staleEntries, newFailures } = report;
  const listed = verbose
    ? failures
    : failures.filter(({ knownReason }) => !knownReason).slice(0, SHOWN_FAILURES);
  const lines = listed.flatMap((failure) => describeFailure(failure, verbose));
  if (!verbose && newFailures > listed.length) lines.push('… and more; --verbose lists them all.');
  lines.push(...staleEntries.map((id) => `stale entry in known-failures.json: ${id}`));
  for (const suite of suites) {
    lines.push('', formatTally({ ...suite, name: `${suite.name.toUpperCase()} suite` }, ''));
    lines.push('  by contributor', ...suite.contributors.map((tally) => formatTally(tally)));
    if (suite.failed)
      lines.push('  failing features', ...suite.failingFeatures.map((tally) => formatTally(tally)));
  }
  const count = (outcome: string) => failures.filter((failure) => failure.outcome === outcome).length;
  const passed = suites.reduce((sum, { total, failed }) => sum + total - failed, 0);
  lines.push(
    '',
    `${failures.length - newFailures} known failures, ${count('crash')} crashes, ${count('timeout')} time-outs`,
    `conformance: ${passed} passed, ${newFailures + staleEntries.length} failed`,
  );
  return lines.join('\n').trimStart();
}

function describeFailure(failure: Report['failures'][number], verbose: boolean): string[] {
  const { outcome, id, valid, detail, knownReason, paths } = failure;
  const heading = `${outcome} ${id} (expected ${valid ? 'valid' : 'invalid'})`;
  if (!verbose || outcome === 'no-schema') return [heading];
  const notes = [detail, knownReason && `known: ${knownReason}`, ...paths];
  return [heading, ...notes.filter(Boolean).map((note) => `    ${note}`)];
}

function formatTally({ name, total, failed }: Tally, indent = '    '): string {
  // Rounded down, so that only a clean run shows 100%.
  const percent = (Math.floor((10_000 * (total - failed)) / total) / 100).toFixed(2);
  const counts = `${String(failed).padStart(6)} of ${String(total).padStart(5)} failed`;
  return `${(indent + name).padEnd(36)}${counts} ${percent.padStart(7)}% right`;
}
