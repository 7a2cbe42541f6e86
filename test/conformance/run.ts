import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { isCi, isPresent } from '../support/shared.js';
import { casesOf, type Group } from './cases.js';
import { execute } from './execute.js';
import { formatXPathReport, runXPathSuite } from './qt3/index.js';
import { formatReport, summarize, type KnownFailures } from './report.js';
import { readSchemaSuite, readXmlSuite } from './suites.js';

const USAGE = `Usage: npm run conformance -- [FILTER...] [options]

Runs the W3C XML Schema, XML and XPath suites. A filter picks the test groups whose name, feature or suite
contains it, such as Regex, particlesZ, nist/length, xsd:, xsd11:, xmlconf or qt3:.

  --verbose          show our first diagnostic and the files of each failure
  --json             print the report as JSON
  --timeout SECONDS  the time allowed to one test (10)`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      verbose: { type: 'boolean', short: 'v', default: false },
      json: { type: 'boolean' },
      timeout: { type: 'string', default: '10' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const timeout = Number(values.timeout) * 1000;
  if (values.help || !(timeout > 0)) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  if (!isPresent('shared')) {
    console.error(`The W3C suites need ../shared. ${isCi() ? 'CI may not skip them.' : 'Skipped.'}`);
    return isCi() ? 1 : 0;
  }

  const groups = [...(await readSchemaSuite('1.0')), ...(await readSchemaSuite('1.1')), ...readXmlSuite()];
  const chosen = groups.filter((group) => positionals.length === 0 || matches(group, positionals));
  const xpath = runXPathSuite(positionals);
  if (chosen.length + xpath.total === 0) {
    console.error(`No test matches ${positionals.join(' or ')}.`);
    return 2;
  }
  const results = await execute(chosen, {
    library: new URL('../../src/node.ts', import.meta.url).href,
    timeout,
  });
  const known = JSON.parse(
    readFileSync(new URL('known-failures.json', import.meta.url), 'utf8'),
  ) as KnownFailures;
  const report = summarize(results, known, new Set(groups.flatMap(casesOf).map(({ id }) => id)));
  const ok = report.ok && xpath.ok;
  if (values.json) console.log(JSON.stringify({ ...report, ok, xpath }, null, 2));
  if (!values.json && chosen.length > 0) console.log(formatReport(report, values.verbose));
  if (!values.json && xpath.total > 0) console.log(formatXPathReport(xpath, values.verbose));
  return ok ? 0 : 1;
}

function matches(group: Group, filters: string[]): boolean {
  const names = [`${group.suite}:${group.feature}`, ...casesOf(group).map(({ id }) => id)];
  return filters.some((filter) => names.some((name) => name.toLowerCase().includes(filter.toLowerCase())));
}

process.exitCode = await main();
