import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseArguments } from '../../src/cli/arguments.js';
import { repeated, toggle } from '../../src/cli/flag.js';

const FLAGS = { schema: repeated('FILE', '', { short: 's' }), quiet: toggle('', { short: 'q' }) };

test('operands keep their order wherever flags stand among them', () => {
  for (const [line, schema, operands] of [
    ['a b -s x c d --quiet e f', 'x', 'a b c d e f'],
    ['-qs x a - b c --schema=y d e', 'x y', 'a - b c d e'],
    ['-sx a b -s - c -- -s d e', 'x -', 'a b c -s d e'],
  ]) {
    const parsed = parseArguments(line.split(' '), FLAGS);
    assert.equal([parsed.flags.schema.join(' '), parsed.operands.join(' ')], [schema, operands]);
  }
});

test.run();
