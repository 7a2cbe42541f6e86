import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildFrom } from '../support/build.js';
import { needing, readCorpus } from '../support/shared.js';

needing(test, 'shared')('every corpus schema builds strictly', async () => {
  for (const { name, schema, catalog } of readCorpus()) {
    const { model, diagnostics } = await buildFrom(schema, { catalog });
    assert.equal(diagnostics, [], name);
    assert.ok(model.types.size > 0, name);
  }
});

test.run();
