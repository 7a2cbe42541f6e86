// Each document of three published rule sets must give exactly Saxon's findings.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadRules, schematronOf } from '../../src/api/load-schematron.js';
import '../../src/schematron.js';
import { needing } from '../support/shared.js';
import { actualFindings, archivePath, expectedFindings, readExpected } from './archive.js';

const RUNS = [
  { set: 'en16931-ubl', entry: 'EN16931-UBL-validation.sch', count: 1179 },
  { set: 'en16931-ubl', entry: 'preprocessed/EN16931-UBL-validation-preprocessed.sch', count: 1179 },
  { set: 'en16931-ubl', entry: 'EN16931-UBL-validation.sch', count: 1179, optimize: false },
  { set: 'qrda-i', entry: '2026-CMS-QRDA-I-v1.0.sch', count: 147 },
  { set: 'qrda-i', entry: '2026-CMS-QRDA-I-v1.0.sch', count: 147, phase: 'errors' },
  { set: 'qrda-i', entry: '2026-CMS-QRDA-I-v1.0.sch', count: 147, optimize: false },
  { set: 'jats4r', entry: 'jats4r.sch', count: 673 },
  { set: 'jats4r', entry: 'jats4r.sch', count: 673, optimize: false },
];

for (const { set, entry, count, ...options } of RUNS) {
  needing(test, 'shared')(`${entry} ${JSON.stringify(options)}`, async () => {
    const rules = schematronOf(await loadRules([archivePath(set, 'rules', entry)], options));
    assert.equal(rules.warnings, []);
    const documents = readExpected(set, options.phase && `expected-phase-${options.phase}.jsonl`);
    assert.is(documents.length, count);
    for (const expected of documents) {
      const result = rules.validate(readFileSync(archivePath(set, expected.doc)), { maxErrors: Infinity });
      assert.equal(actualFindings(result), expectedFindings(expected), expected.doc);
    }
  });
}

test.run();
