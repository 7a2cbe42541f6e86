// Runs the command on a good document and a bad one, and succeeds if each gets the verdict it should.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const expectedExitCodes = { 'good.xml': 0, 'bad.xml': 1 };

for (const [document, expected] of Object.entries(expectedExitCodes)) {
  const args = ['validate', '-s', 'order.xsd', document];
  console.log(`\n$ xsdkit ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, ['../../dist/cli.js', ...args], {
    cwd: folder,
    stdio: 'inherit',
  });
  if (status !== expected) process.exitCode = 1;
}
