import type { FoundFile } from '../find-files.js';

/** Opening a file and reporting on it takes about as long as validating this many bytes. */
const FILE_COST = 8 * 1024;
/** Less work than this is done before a new thread has paid for its start. */
const BYTES_WORTH_A_THREAD = 128 * 2 ** 20;
/** Checking rules takes about this many times as long as a schema alone, for the cost of a thread's start. */
const RULES_COST = 8;

/** How many threads, the main one included, the files can keep busy. */
export function usefulThreads(files: readonly FoundFile[], hasRules = false): number {
  const costs = files.map(({ size = 0 }) => (size + FILE_COST) * (hasRules ? RULES_COST : 1));
  // One file is never split, so the largest sets the pace however many threads there are.
  const total = costs.reduce((a, b) => a + b, 0);
  const largest = costs.reduce((a, b) => Math.max(a, b), 0);
  return Math.min(1 + Math.floor((total - largest) / BYTES_WORTH_A_THREAD), files.length);
}
