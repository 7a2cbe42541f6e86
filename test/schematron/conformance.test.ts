// The Schematron conformance suite, once for each of the bindings xslt and xslt2.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchematron, loadSchematron, SchemaError } from '../../src/schematron.js';
import { needing } from '../support/shared.js';
import { archivePath, readExpected } from './archive.js';

/** It tests `html:p` where it means `$paragraph/html:p`, so no processor can pass it. */
const BROKEN = 'cases/let-value-element-content-01/schema-xslt2.sch';

async function verdictOf({ sch, doc, phase, svrlChecks = [] }) {
  let rules;
  try {
    rules = await loadSchematron(archivePath('conformance', sch), { phase: phase ?? undefined });
  } catch (error) {
    if (error instanceof SchemaError) return 'error';
    throw error;
  }
  const name = archivePath('conformance', doc);
  const { errors, warnings } = rules.validate(readFileSync(name), { name });
  if (errors.some(({ code }) => code === 'schematron-error')) return 'error';
  for (const check of svrlChecks) {
    const checker = await compileSchematron(`<schema xmlns="http://purl.oclc.org/dsdl/schematron">
      <ns prefix="svrl" uri="http://purl.oclc.org/dsdl/svrl"/>
      <pattern><rule context="/"><assert test="${check}"/></rule></pattern></schema>`);
    if (!checker.isValid(rules.svrl(readFileSync(name)))) return `not ${check}`;
  }
  return errors.length + warnings.length === 0 ? 'valid' : 'invalid';
}

needing(test, 'shared')("every case gets the suite's verdict", async () => {
  const cases = readExpected('conformance');
  assert.is(cases.length, 100);
  const failed = [];
  for (const each of cases) if ((await verdictOf(each)) !== each.expect) failed.push(each.sch);
  assert.equal(failed, [BROKEN]);
});

test.run();
