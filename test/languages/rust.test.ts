import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { PROJECT_ROOT } from '../support/shared.js';
import { testFaults } from './features/faults.js';
import { execute, testLanguage } from './harness/index.js';
import { cargo, clippy, pinned, TARGET, write } from './rust/cargo.js';
import { testOptions } from './rust/options.js';

/**
 * The units become modules of one crate, and share one copy of the runtime. Serde's derives take longer than
 * all the rest, so only the tests of the options have them.
 */
function compile(units, workspace) {
  const first = units[0];
  cpSync(join(first.folder, 'src', 'xsd'), join(workspace, 'src', 'xsd'), { recursive: true });
  cpSync(join(PROJECT_ROOT, 'test/languages/rust/jobs.rs'), join(workspace, 'src', 'main.rs'));
  const manifest = readFileSync(join(first.folder, 'Cargo.toml'), 'utf8');
  write(join(workspace, 'Cargo.toml'), pinned(manifest).replace(/^name = .*/m, 'name = "units"'));
  const arms = units.map(({ name, folder }) => {
    write(join(folder, 'src', 'xsd', 'mod.rs'), 'pub use crate::xsd::*;\n');
    const types = readFileSync(join(folder, 'src', 'types.rs'), 'utf8');
    return `"${name}" => {
      let document = xsd::Document::<${name}::${/^pub enum (\w+)/m.exec(types)![1]}>::from_bytes(xml)?;
      document.root.validate()?;
      Ok(document.to_xml()?)
    }`;
  });
  write(
    join(workspace, 'src', 'lib.rs'),
    `pub mod xsd;
    ${units.map(({ name }) => `#[path = "../${name}/src/lib.rs"] pub mod ${name};`).join('\n')}
    pub fn copy(unit: &str, xml: &[u8]) -> Result<String, Box<dyn std::error::Error>> {
      match unit { ${arms.join('\n')} _ => panic!("there is no unit {unit}") }
    }`,
  );
  cargo(workspace, 'build', '--no-default-features');
}

function build(units, workspace) {
  compile(units, workspace);
  clippy(workspace, '--no-default-features');
}

const driver = {
  language: 'rust',
  needs: ['cargo'],
  options: () => ({ project: true }),
  build,
  structures: { build: compile, versions: ['1.0', '1.1'] },
  losses: [
    [/^library\/library\.xml$/, '24:00:00 is written as 00:00:00 of the next day, which is the same value.'],
  ],
  run: (jobs, workspace) => execute(join(TARGET, 'debug', 'units'), [jobs], workspace),
};
testLanguage(test, driver);
testFaults(test, driver, { hasCodecs: false });

testOptions(test);

test.run();
