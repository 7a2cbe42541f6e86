import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { locatePaths } from '../../../src/cli/json/locate.js';
import { jsonPieces } from '../../../src/cli/json/print.js';

test('data too deep for JSON.stringify gets the text that it would have', () => {
  const depth = 50_000;
  const json = `${'{"a\\"":[[],{},null,"é",'.repeat(depth)}1${']}'.repeat(depth)}`;
  assert.ok([...jsonPieces(JSON.parse(json), 0)].join('') === json);
  assert.ok([...jsonPieces(JSON.parse(json), 1)].join('').replace(/\s/g, '') === json);
});

test('a path is found at its key or item, or else at the nearest that exists', () => {
  const json = '{"é😀": "[,\\"", "a": {\n"x:y": [[], {}, {"b": 1}]}}';
  const found = locatePaths(json, ['a', 'a["x:y"][2].b', 'a["x:y"][1].b', '']);
  assert.equal(
    found.map(({ line, column }) => `${line}:${column}`),
    ['1:16', '2:18', '2:13', '1:1'],
  );
  assert.is(found[0].offset, 19);
});

test.run();
