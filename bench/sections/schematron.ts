import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { archivePath } from '../../test/schematron/archive.js';
import { isPresent, sharedPath } from '../../test/support/shared.js';
import { compileJava } from '../java.js';
import { LIBRARY, WORK_FOLDER } from '../paths.js';
import { nodeHarness, run, timeCommand, type Command } from '../processes.js';
import { ratio, type Findings, type Section } from '../section.js';
import type { Session } from '../session.js';
import { median } from '../statistics.js';
import { prepareLongInvoice } from '../workloads/invoices.js';

export const SAXON = 'saxon';
/** SchXslt takes minutes to expand the other entry, so both programs get the expanded rules. */
const RULES = 'en16931-ubl/rules/preprocessed/EN16931-UBL-validation-preprocessed.sch';
const INVOICES = ['speed/invoice-9kB.xml', 'speed/invoice-1000-lines.xml'];
/** Both compilers need some seconds to warm up. */
const SECONDS_FACTOR = 6;
const STARTS = 5;

/** Milliseconds for a new process's first result, and then for each invoice once warm. */
function measureOurs(session: Session): number[] {
  if (!session.includes('xsdkit')) return [];
  const harness: Command = [
    ...nodeHarness('schematron'),
    new URL('schematron.js', LIBRARY).href,
    archivePath(RULES),
  ];
  const invoices = [...INVOICES.map((name) => archivePath(name)), prepareLongInvoice(10)];
  const start = () => 1000 * timeCommand([...harness, '0', invoices[0]!]);
  const warm = (invoice: string) =>
    Number(run([...harness, `${session.settings.seconds * SECONDS_FACTOR}`, invoice]));
  const measure = () => [median(Array.from({ length: STARTS }, start)), ...invoices.map(warm)];
  return (session.attempt('schematron: xsdkit', measure) ?? []).map((time, index) =>
    session.best(`schematron ${index}`, time),
  );
}

function measureSaxon(session: Session): number[] {
  if (!session.includes(SAXON)) return [];
  if (!isPresent('javac') || !isPresent('mvn')) {
    session.skip(`${SAXON} needs a JDK and Maven`);
    return [];
  }
  session.versions[SAXON] = 'HE 12.9 with SchXslt 1.10.1';
  const measure = () => {
    const classPath = compileJava(sharedPath('bench/schematron-peer'), 'SchematronPeer');
    const budget = Math.ceil(1000 * session.settings.seconds * SECONDS_FACTOR);
    const peer: Command = ['java', `-DbudgetMs=${budget}`, '-cp', classPath, 'SchematronPeer'];
    const invoices = INVOICES.map((name) => archivePath(name));
    const list = join(WORK_FOLDER, 'first-invoice.txt');
    writeFileSync(list, invoices[0]!);
    const start = 1000 * timeCommand([...peer, 'results', archivePath(RULES), list]);
    const [, ...lines] = run([...peer, 'time', archivePath(RULES), ...invoices])
      .trim()
      .split('\n');
    const results = lines.map((line) => JSON.parse(line) as { failed: number; warmMedianMs: number });
    if (results.some(({ failed }) => failed > 0)) throw new Error('A valid invoice has findings.');
    return [start, ...results.map(({ warmMedianMs }) => warmMedianMs)];
  };
  const work = `schematron: ${SAXON}`;
  return session.oncePerRound(SAXON, work, () => session.attempt(work, measure)) ?? [];
}

function findingsOf(ours: number[], theirs: number[]): Findings {
  const works = [
    'the first result of a new process',
    'the 9 kB invoice, warm',
    '1,000 lines, warm',
    '10,000 lines, warm',
  ];
  const rows = works.map((name, index) => {
    const [own = NaN, peer = NaN] = [ours[index], theirs[index]];
    return { name, figures: [own, peer, peer / own] };
  });
  return {
    table: {
      title: 'The EN 16931 rules for UBL, parsing included, ms',
      columns: ['work', 'xsdkit', SAXON, 'Saxon ÷ xsdkit'],
      rows,
    },
    targets: [
      ...rows
        .slice(0, 3)
        .map(({ name, figures }) => ratio(`rules against Saxon: ${name}`, figures[2]!, '≥', 10)),
      ratio('rules on 10,000 lines against 1,000', rows[3]!.figures[0]! / rows[2]!.figures[0]!, '≤', 15),
    ],
  };
}

export const schematron: Section = {
  name: 'schematron',
  run(session) {
    if (isPresent('shared')) return findingsOf(measureOurs(session), measureSaxon(session));
    session.skip('the Schematron rules need ../shared');
    return findingsOf([], []);
  },
};
