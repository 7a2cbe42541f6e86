import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { drawChart } from '../../bench/output/chart.js';
import { printMarkdown, replaceSections } from '../../bench/output/markdown.js';
import { WORK_FOLDER } from '../../bench/paths.js';
import { ratio } from '../../bench/section.js';
import { Session } from '../../bench/session.js';
import { mediansInTurns } from '../../bench/statistics.js';
import { generateWorkloads } from '../../bench/workloads/generated.js';
import { needing } from '../support/shared.js';

const XSD = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

/** What goes wrong when a contender is given these workloads. */
function failuresOf(contender, workloads) {
  mkdirSync(WORK_FOLDER, { recursive: true });
  const folder = mkdtempSync(join(WORK_FOLDER, 'test-'));
  const session = new Session({ programs: [contender], workloads: [], chosen: [], seconds: 0.01 });
  for (const { name, schema, document } of workloads) {
    const paths = { schema: join(folder, `${name}.xsd`), document: join(folder, `${name}.xml`) };
    writeFileSync(paths.schema, schema);
    writeFileSync(paths.document, document);
    session.measure(contender, { name, catalog: null, ...paths });
  }
  rmSync(folder, { recursive: true });
  return session.failures;
}

for (const [contender, ...tools] of [
  ['libxml2-wasm'],
  ['libxml2', 'cc', 'xml2-config'],
  ['xerces', 'javac'],
]) {
  needing(test, ...tools)(`the ${contender} harness gives no figure for a wrong verdict`, () => {
    const anything = `<xs:schema ${XSD}><xs:element name="a"/></xs:schema>`;
    const [valid] = generateWorkloads(0.001);
    const failures = failuresOf(contender, [
      valid,
      { name: 'rejected', schema: anything, document: '<b></b>' },
      { name: 'accepts-anything', schema: anything, document: '<a></a>' },
    ]);
    assert.equal(
      failures.map((failure) => failure.split(':')[0]),
      ['rejected', 'accepts-anything'],
    );
  });
}

test('the shortest time of all rounds counts, but a failure in any leaves no figure', () => {
  const session = new Session({ programs: [], workloads: [], chosen: [], seconds: 1 });
  assert.equal(
    [3, 2, 4, NaN, 1].map((seconds) => session.best('a', seconds)),
    [3, 2, 2, NaN, NaN],
  );
  assert.is(session.best('b', 5), 5);
});

test('entrants take turns', () => {
  let clock = 0;
  assert.equal(mediansInTurns([() => clock++, () => clock++], 3), [2, 3]);
});

const table = {
  title: 'Speed',
  columns: ['workload', 'xsdkit', 'libxml2', 'xerces'],
  rows: [
    { name: 'a<b', figures: [1000.4, 250, NaN] },
    { name: 'c', figures: [0.61234, NaN, NaN] },
  ],
};

test('targets are met, missed or not measured', async () => {
  const targets = [ratio('x', 4, '≥', 4), ratio('y', 1, '>', 1), ratio('z', NaN, '≤', 1)];
  const results = {
    machine: 'm',
    versions: {},
    sections: { s: { table, targets } },
    skipped: [],
    failures: [],
  };
  const text = (await printMarkdown(results)).replace(/ +/g, ' ');
  assert.match(text, '| c | 0.612 | – |\n');
  assert.match(
    text,
    '| x | 4× | ≥ 4× | met |\n| y | 1× | > 1× | **missed** |\n| z | – | ≤ 1× | not measured |',
  );
});

test('a run replaces only the sections that it measured', () => {
  const page = (...sections) =>
    `Text\n\n<!-- bench:start -->\n\n${sections.map(([name, text]) => `<!-- section:${name} -->\n\n${text}\n\n`).join('')}<!-- bench:end -->\n`;
  const printed = new Map([
    ['a', 'new a\n'],
    ['b', 'new $& b\n'],
    ['d', ''],
  ]);
  assert.is(
    replaceSections(page(['a', 'old a'], ['c', 'old\n\nc'], ['d', 'old d']), printed, ['a', 'b', 'c', 'd']),
    page(['a', 'new a'], ['b', 'new $& b'], ['c', 'old\n\nc'], ['d', 'old d']),
  );
});

test('bars are to scale', () => {
  const chart = drawChart(table);
  const lengths = [...chart.matchAll(/<rect x="\d+" y="\d+" width="(\d+)"/g)].map(([, width]) => +width);
  assert.equal(lengths.slice(-4), [560, 140, 1, 0]);
  assert.match(chart, '>a&lt;b<');
});

test.run();
