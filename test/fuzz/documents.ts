// Damaged documents: no trap, and the same diagnostics on every path and wherever the chunks are cut.
import { readFileSync } from 'node:fs';
import { mutateBytes, mutateMarkup } from './mutations.js';
import { caseSubjects, corpusSubjects, OWN_SUBJECT, replayOf, XSD_1_1_SUBJECT } from './subjects.js';

let subjects;

export async function fuzzDocuments(random) {
  subjects ??= [OWN_SUBJECT, ...caseSubjects(), ...corpusSubjects()];
  const subject = random.oneIn(2) ? random.pick([OWN_SUBJECT, XSD_1_1_SUBJECT]) : random.pick(subjects);
  const schema = await replayOf(subject);
  let text = readFileSync(random.pick(subject.documents), 'utf8');
  for (let edits = random.below(4); edits > 0; edits--) text = mutateMarkup(random, text);
  if (random.oneIn(4)) text = text.replace(/\r?\n/g, random.pick(['\r\n', '\r']));
  const bytes = random.oneIn(2) ? mutateBytes(random, text) : Buffer.from(text);
  const largest = Math.max(random.pick([1, 7, 100, 5000]), bytes.length >> 9);
  const limits = random.oneIn(8)
    ? { maxDepth: random.between(1, 6), maxAttributes: random.between(2, 40) }
    : {};
  await schema.validateInChunks(bytes, { limits }, () => random.between(1, largest));
}
