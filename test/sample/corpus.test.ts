import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../src/node.js';
import { needing, readCorpus } from '../support/shared.js';

needing(
  test,
  'shared',
  'xmllint',
)('samples of every corpus family are valid, by xmllint too', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'xsdkit-sample-'));
  try {
    for (const { name, kind, schema: path, catalog } of readCorpus()) {
      const schema = await loadSchema(path, { catalog });
      const files = (['minimal', 'full', 'full'] as const).map((mode, seed) => {
        const xml = schema.sample({ mode, seed });
        assert.equal(schema.validate(xml).errors, [], name);
        writeFileSync(join(folder, `${seed}.xml`), xml);
        return `${seed}.xml`;
      });
      // xmllint cannot read a schema out of WSDL.
      if (kind === 'wsdl') continue;
      const { status, stderr } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', path, ...files], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, XML_CATALOG_FILES: catalog ?? '' },
      });
      assert.is(status, 0, `${name}: ${stderr.slice(-1000)}`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.run();
