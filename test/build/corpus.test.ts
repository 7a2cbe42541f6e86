import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildFrom } from '../support/build.js';
import { needing, readCorpus } from '../support/shared.js';

needing(test, 'shared')('every corpus schema builds strictly', async () => {
  for (const { name, schema, catalog } of readCorpus()) {
    const { model, diagnostics } = await buildFrom(schema, { catalog });
    // NeTEx has left the prefix out of four paths.
    const expected = name.startsWith('netex') ? Array(4).fill('load-idle-path') : [];
    assert.equal(
      diagnostics.map(({ code }) => code),
      expected,
      name,
    );
    assert.ok(model.types.size > 0, name);
  }
});

test.run();
