// The schemas that every language generates code for, with their documents.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT, readCorpus, sharedPath } from '../../support/shared.js';

export interface Subject {
  /** Lower-case letters and digits, so a legal package name anywhere. */
  name: string;
  schemas: string[];
  catalog?: string;
  valid: string[];
}

const packageNameOf = (name: string) => name.replace(/[^a-z0-9]/g, '');

function local(name: string, stem: string, variants = ['']): Subject {
  const valid = variants.map((variant) => join(PROJECT_ROOT, `${stem}${variant}.xml`));
  return { name, schemas: [join(PROJECT_ROOT, `${stem}.xsd`)], valid };
}

export const HOSTILE = local('hostile', 'test/languages/harness/hostile');
const AWKWARD = local('awkward', 'test/languages/harness/awkward');
const SOAP = local('soap', 'test/languages/harness/soap', ['', '-nested', '-rpc']);

export function allSubjects(): Subject[] {
  const cases = readdirSync(sharedPath('cases')).map((name) => {
    const folder = sharedPath('cases', name);
    const valid = readdirSync(folder).filter((file) => /^valid.*\.xml$/.test(file));
    return {
      name: `case${packageNameOf(name)}`,
      schemas: [join(folder, 'schema.xsd')],
      valid: valid.map((file) => join(folder, file)),
    };
  });
  const families = readCorpus().map(({ name, schema, catalog, instances }) => ({
    name: packageNameOf(name),
    schemas: [schema],
    catalog,
    valid: instances.filter(({ valid }) => valid).map(({ path }) => path),
  }));
  return [local('library', 'test/fixtures/library'), HOSTILE, AWKWARD, SOAP, ...cases, ...families];
}
