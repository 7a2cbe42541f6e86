// SAF-T, ONIX and Wear OS watch faces, with the verdicts on which Xerces and xmlschema agree.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../../src/node.js';
import { readJsonLines } from '../../conformance/suites.js';
import { roundTripper } from '../../data/round-trip/trip.js';
import { needing, unpackXsd11 } from '../../support/shared.js';

for (const [name, count] of Object.entries({ 'saft-pt': 14, 'onix-strict': 9, watchface: 482 })) {
  needing(test, 'shared')(
    `${name}: all ${count} verdicts are right, and the valid documents round-trip`,
    async () => {
      const root = unpackXsd11();
      const { schemas, instances } = readJsonLines(join(root, 'cases.jsonl')).find(({ id }) => id === name);
      const entries = schemas.map((path) => join(root, path));
      const schema = await loadSchema(entries);
      const roundTrip = await roundTripper(entries, { mappingAsJson: true });
      assert.is(instances.length, count);
      for (const { path, valid, xercesCode } of instances) {
        const bytes = readFileSync(join(root, path));
        const { errors } = schema.validate(bytes);
        assert.is(errors.length === 0, valid, `${path}: ${errors[0]?.message}`);
        if (xercesCode === 'cvc-assertion') assert.is(errors[0].code, xercesCode, path);
        if (valid) roundTrip(bytes);
      }
    },
  );
}

test.run();
