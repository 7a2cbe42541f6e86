// Mutated corpus documents get the verdict that libxml2 gives, except where libxml2 departs from the spec.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { mutateMarkup } from './mutations.js';
import { corpusSubjects, replayOf } from './subjects.js';

const DOCUMENTS_A_ROUND = 60;

/** Each rule names a departure, and recognises it from one of our errors or one of libxml2's lines. */
const WE_ALONE_REFUSE = {
  'each branch of a pattern keeps its own count (Datatypes F)': ({ code, expected }) =>
    code === 'cvc-pattern-valid' && /\}\)\|/.test(expected[0]),
  'an IDREF must match an ID, and an ID be unique in elements too (cvc-id)': ({ code }) =>
    code.startsWith('cvc-id.'),
  'the xsi attributes have types (Structures 3.2.7)': ({ attribute }) => /chemaLocation$/.test(attribute),
  'base64 has only its own alphabet (Datatypes 3.2.16)': ({ expected }) =>
    expected?.[0] === 'xs:base64Binary',
  'the built-in lists have at least one item (Datatypes 3.3.5)': ({ code, actual, message }) =>
    code === 'cvc-minLength-valid' && actual.trim() === '' && message.includes('minimum is 1 (items)'),
  "a sequence keeps its order before a substitution group, as in KML's Document (cvc-model-group)": ({
    message,
  }) => message.startsWith("Element 'Schema' cannot follow the elements before it in 'Document'"),
};
const LIBXML2_ALONE_REFUSES = {
  'white space around a date or a number is collapsed (Datatypes 4.3.6)':
    /: ' .* ' is not a valid value of the/,
  'so is that around the name in xsi:type (cvc-elt.4.1)': /The QName value ' .* ' has no corresponding/,
};

let subjects;

export async function fuzzAgainstLibxml2(random) {
  // libxml2 needs 20 seconds to load NeTEx.
  subjects ??= corpusSubjects().filter(({ name }) => !name.startsWith('netex'));
  const subject = random.pick(subjects);
  const schema = await replayOf(subject);
  const folder = mkdtempSync(join(tmpdir(), 'xsdkit-fuzz-'));
  try {
    const files = Array.from({ length: DOCUMENTS_A_ROUND }, (_, index) => {
      const path = join(folder, `${index}.xml`);
      writeFileSync(path, mutateMarkup(random, readFileSync(random.pick(subject.documents), 'utf8')));
      return path;
    });
    const { stderr } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', subject.schema, ...files], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      env: { ...process.env, XML_CATALOG_FILES: subject.catalog ?? '' },
    });
    const lines = stderr.split('\n');
    for (const path of files) compare(subject.name, schema.release.validate(readFileSync(path)), lines, path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(family, { errors }, lines, path) {
  // libxml2 reports a namespace error, and then goes on to call the document valid.
  const complaints = lines.filter((line) => line.startsWith(`${path}:`) && / error : /.test(line));
  const accepted = lines.includes(`${path} validates`) && complaints.length === 0;
  if (accepted === (errors.length === 0)) return;
  const unexplained = accepted
    ? errors
        .filter((error) => !Object.values(WE_ALONE_REFUSE).some((rule) => rule(error)))
        .map(({ message }) => message)
    : complaints.filter((line) => !Object.values(LIBXML2_ALONE_REFUSES).some((rule) => rule.test(line)));
  assert.ok(accepted || complaints.length > 0, `${family}: libxml2 gave no verdict`);
  assert.equal(unexplained, [], `${family}: ${accepted ? 'we' : 'libxml2'} alone refused: ${unexplained[0]}`);
}
