// Programs written against the code of 0.1.0 still compile. Each text file lists what that version declared.
import '../../../scripts/embed-runtimes.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { PROJECT_ROOT } from '../../support/shared.js';
import { declarationsOf } from './declarations.js';

for (const language of ['go', 'python', 'rust']) {
  test(`${language} declares all that it did in 0.1.0`, async () => {
    const sections = readFileSync(new URL(`${language}.txt`, import.meta.url), 'utf8')
      .trim()
      .split('\n\n');
    for (const [path, ...released] of sections.map((it) => it.split('\n'))) {
      const files = await generate(await loadSchema(join(PROJECT_ROOT, path)), { language });
      const declared = declarationsOf(language, files);
      assert.ok(released.length > 10);
      assert.equal(
        released.filter((it) => !declared.has(it)),
        [],
      );
    }
  });
}

test.run();
