// Usage: schematron LIBRARY RULES SECONDS DOCUMENT
// Prints the milliseconds that checking a valid document takes once warm, parsing included.
// With no seconds, it checks the document once and ends, so that the whole process can be timed.
import { readFileSync } from 'node:fs';
import { median } from '../statistics.js';

const LEAST_RUNS = 8;

const [library, path, seconds, document] = process.argv.slice(2) as [string, string, string, string];
const { loadSchematron } = (await import(library)) as typeof import('../../src/schematron.js');
const rules = await loadSchematron(path);
const bytes = readFileSync(document);

function timeOnce(): number {
  const start = performance.now();
  const { errors, warnings } = rules.validate(bytes);
  const [finding] = [...errors, ...warnings];
  if (finding) throw new Error(`A valid invoice has the finding ${finding.code}.`);
  return performance.now() - start;
}

const times = [timeOnce()];
if (Number(seconds) > 0) {
  const end = performance.now() + 1000 * Number(seconds);
  while (performance.now() < end || times.length < LEAST_RUNS) times.push(timeOnce());
  const tampered = bytes.toString().replace(/(<cbc:PayableAmount[^>]*>)/, '$19');
  if (rules.isValid(tampered)) throw new Error('An invoice with a wrong total was accepted.');
}
// As for the peer, the first half of the runs is the warm-up.
console.log(median(times.slice(times.length >> 1)));
