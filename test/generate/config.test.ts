import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseConfig } from '../../src/generate/config.js';

test('YAML and JSON say the same', () => {
  const config = { version: 1, types: ['a'], mappings: { 'xs:date': { type: 'Day' } }, comments: false };
  const yaml = 'version: 1\ntypes: [a]\nmappings:\n  xs:date: { type: Day }\ncomments: false';
  assert.equal(parseConfig(yaml, 'a.yaml'), config);
  assert.equal(parseConfig(JSON.stringify(config, null, '\t'), 'a.json'), config);
});

for (const [source, place, message] of [
  ['json: true\npackage: a', '2:1', "There is no option 'package'. Did you mean 'packageName'?"],
  ['{"renames": [{"match": "😀", "with": ""}]}', '1:29', "There is no option 'renames[0].with'."],
  ['renames:\n  - match: a', '2:5', "'renames[0].replace' is required"],
  ['renames:\n  - { match: "(", replace: "" }', '2:14', 'not a regular expression'],
  ['languages: { jva: {} }', '1:14', "no option 'languages.jva'"],
  ['languages: { go: { language: java } }', '1:20', "no option 'languages.go.language'"],
  ['strict: yes', '1:9', `'strict' cannot be "yes"`],
  ['types:', '1:7', "'types' cannot be null"],
  ['newKey: 1\nversion: 2', '2:10', "'version' cannot be 2"],
  ['__proto__: { json: true }', '1:1', "no option '__proto__'"],
  ['json: true\njson: false', '2:1', 'must be unique'],
  ['output: !secret a', '1:9', 'not valid YAML'],
  ['types: *none', '1:1', 'not valid YAML'],
  ['', '1:1', 'must hold options'],
  ['- a', '1:1', 'must hold options'],
]) {
  test(`${JSON.stringify(source)} is refused at ${place}`, () => {
    assert.throws(
      () => parseConfig(source, 'a.yaml'),
      (error) => {
        const { file, line, column } = error.position;
        assert.is(`${file}:${line}:${column}`, `a.yaml:${place}`);
        return error.message.includes(message);
      },
    );
  });
}

test.run();
