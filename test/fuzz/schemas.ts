// Damaged schemas either load and work, or are refused with a `SchemaError`.
import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { SchemaError } from '../../src/node.js';
import { Replay } from '../support/replay.js';
import { mutateBytes, mutateMarkup } from './mutations.js';
import { caseSubjects, OWN_SUBJECT, XSD_1_1_SUBJECT } from './subjects.js';

let subjects;

export async function fuzzSchemas(random) {
  subjects ??= [OWN_SUBJECT, ...caseSubjects()];
  const subject = random.oneIn(4) ? random.pick(subjects) : random.pick([OWN_SUBJECT, XSD_1_1_SUBJECT]);
  let text = readFileSync(subject.schema, 'utf8');
  for (let edits = random.between(1, 2); edits > 0; edits--) text = mutateMarkup(random, text);
  const content = random.oneIn(6) ? mutateBytes(random, text) : text;
  let schema;
  try {
    schema = await Replay.load({ content, location: subject.schema }, { lax: random.oneIn(2) });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    for (const { message, position } of error.diagnostics) assert.ok(message && position.line >= 1, message);
    return;
  }
  schema.validate(readFileSync(random.pick(subject.documents)));
}
