// Every option, in one Cargo workspace: the code is linted with serde, and its tests and benchmarks are run.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { needing, PROJECT_ROOT } from '../../support/shared.js';
import { featureFiles, FEATURES } from '../features/index.js';
import { writeFiles } from '../harness/index.js';
import { cargo, clippy, pinned, RUST_CACHE, write } from './cargo.js';

const HERE = join(PROJECT_ROOT, 'test/languages/rust');
const WORKSPACE = join(RUST_CACHE, 'options');
const SHOP = join(HERE, 'shop.xsd');

async function emit(folder, schema, options) {
  for (const { path, content } of await generate(await loadSchema(schema), { language: 'rust', ...options }))
    write(join(WORKSPACE, folder, path), path === 'Cargo.toml' ? pinned(content) : content);
}

const crate = (name, schema, options = {}) =>
  emit(name, schema, { packageName: name, project: true, ...options });

export function testOptions(test) {
  if (!new RegExp(process.env.SUBJECTS ?? '').test('options')) return;
  needing(test, 'cargo')('each option gives code that builds and does what it says', async () => {
    rmSync(WORKSPACE, { recursive: true, force: true });
    await crate('shop', SHOP);
    await crate('shaped', SHOP, {
      strict: true,
      interface: true,
      json: true,
      errorLang: 'zh',
      ignoreElements: ['audit'],
      ignoreAttributes: ['trace'],
      mappings: { Host: { type: 'primitive::char', import: 'std::primitive' } },
    });
    await crate('hostile', join(HERE, '../harness/hostile.xsd'), {
      json: true,
      tests: true,
      benchmarks: true,
    });
    await crate('soap', join(HERE, '../harness/soap.xsd'), { json: true });
    await emit('user/src/lax', SHOP, { validation: false, comments: false, tests: true, benchmarks: true });
    await emit('user/src/bare', SHOP, { typesOnly: true });

    const manifest = readFileSync(join(WORKSPACE, 'shop/Cargo.toml'), 'utf8').replace('"shop"', '"user"');
    write(
      join(WORKSPACE, 'user/Cargo.toml'),
      `${manifest}serde_json = "1"\nshop.path = "../shop"\nshaped.path = "../shaped"\n` +
        '[[bench]]\nname = "lax"\npath = "src/lax/benches/documents.rs"\nharness = false\n',
    );
    const sources = join(WORKSPACE, 'user/src');
    const checks = {
      Serial: 'crate::checks::serial',
      Span: { function: 'checks::span', import: 'crate::checks' },
    };
    writeFiles(sources, await featureFiles({ language: 'rust', checks, mergesRuns: false }));
    const modules = ['bare', 'lax', 'meter', 'lenient', 'modern', 'acme', 'geo', 'checks'];
    const lines = [
      ...modules.map((it) => `pub mod ${it};`),
      '#[cfg(test)] mod usage;',
      '#[cfg(test)] mod features;',
    ];
    write(join(sources, 'lib.rs'), lines.join('\n'));
    for (const file of ['usage.rs', 'features.rs', 'checks.rs'])
      cpSync(join(HERE, file), join(sources, file));
    cpSync(join(FEATURES, 'modern.xml'), join(sources, 'modern.xml'));
    write(
      join(WORKSPACE, 'Cargo.toml'),
      '[workspace]\nresolver = "2"\nmembers = ["hostile", "soap", "user"]\n',
    );

    clippy(WORKSPACE, '--all-targets');
    const output = cargo(WORKSPACE, 'test', '-p', 'user', '-p', 'hostile', '--all-targets');
    assert.is(output.match(/test result: ok\. [1-9]/g)?.length, 2);
    assert.match(output, /^Class\/validate: /m);
    assert.match(output, /^Order\/write: /m);
  });
}
