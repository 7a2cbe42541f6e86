// Ajv, at its strictest, must accept what the command prints for every valid document.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { test } from 'uvu';
import { testLanguage, type Unit } from './harness/index.js';

let built = new Map<string, Unit>();

testLanguage(test, {
  language: 'json-schema',
  needs: [],
  checksXml: false,
  build: (units) => (built = new Map(units.map((unit) => [unit.name, unit]))),
  run(jobsFile) {
    const validators = new Map();
    const validatorOf = ({ name, folder, paths }: Unit) => {
      const ajv = new Ajv2020({
        strictTypes: true,
        meta: false,
        validateSchema: false,
        code: { optimize: false },
      });
      if (!validators.has(name))
        validators.set(name, ajv.compile(JSON.parse(readFileSync(join(folder, paths[0]), 'utf8'))));
      return validators.get(name);
    };
    const jobs = readFileSync(jobsFile, 'utf8').trimEnd().split('\n');
    const results = jobs.map((job) => {
      const [, name, input, output] = job.split('\t');
      const unit = built.get(name);
      const xml = readFileSync(input);
      const data = JSON.parse(JSON.stringify(unit.schema.decode(xml, { json: true, keepPrefixes: true })));
      writeFileSync(output, xml);
      const accepts = validatorOf(unit);
      if (accepts(data)) return 'ok';
      const isUndeclared = accepts.errors[0].instancePath === '';
      return `${isUndeclared ? 'invalid' : 'error'}\t${JSON.stringify(accepts.errors)}`;
    });
    return results.join('\n');
  },
  structures: { versions: ['1.0', '1.1'] },
});

test.run();
