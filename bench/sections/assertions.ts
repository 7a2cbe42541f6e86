import { join } from 'node:path';
import { isPresent } from '../../test/support/shared.js';
import { compileJava } from '../java.js';
import { COMMAND, HARNESS_FOLDER } from '../paths.js';
import { run } from '../processes.js';
import { ratio, type Section } from '../section.js';
import type { Session } from '../session.js';
import { FORMATS, prepareAsserted, type FormatName } from '../workloads/asserted.js';
import { MEGABYTES } from '../workloads/index.js';

export const XERCES_11 = 'xerces-1.1';
const NAMES = Object.keys(FORMATS) as FormatName[];
const WARM_UP_MEGABYTES = 0.2;
/** Xerces is stopped after this long. Its speed is then less than the figure says. */
const LIMIT_SECONDS = 180;

const xercesClassPath = () => compileJava(join(HARNESS_FOLDER, XERCES_11), 'Xerces11');

function xercesSeconds(session: Session, name: FormatName): number {
  if (!session.includes(XERCES_11)) return NaN;
  if (!isPresent('javac') || !isPresent('mvn')) {
    session.skip(`${XERCES_11} needs a JDK and Maven`);
    return NaN;
  }
  session.versions[XERCES_11] = '2.12.2';
  const { schema, mutant, document } = prepareAsserted(name, MEGABYTES);
  const operands = [schema, mutant, prepareAsserted(name, WARM_UP_MEGABYTES).document, document];
  const measure = () =>
    Number(run(['java', '-cp', xercesClassPath(), 'Xerces11', ...operands, `${LIMIT_SECONDS}`]));
  const work = `${name}: ${XERCES_11}`;
  return session.oncePerRound(XERCES_11, work, () => session.attempt(work, measure)) ?? NaN;
}

function measure(session: Session, name: FormatName) {
  const workload = prepareAsserted(name, MEGABYTES);
  if (session.includes('xsdkit')) {
    const rejectMutant = () =>
      run(
        [process.execPath, COMMAND, 'validate', '--no-cache', '-s', workload.schema, workload.mutant],
        {},
        [1],
      );
    session.attempt(`${name}: xsdkit rejects a failed assertion`, rejectMutant);
  }
  const ours = session.megabytesPerSecond('xsdkit', workload);
  const seconds = xercesSeconds(session, name);
  const theirs = workload.bytes / 1e6 / seconds;
  const remark = seconds === LIMIT_SECONDS ? ` (Xerces was stopped after ${LIMIT_SECONDS} s)` : '';
  return { name: workload.name + remark, figures: [ours, theirs, ours / theirs] };
}

export const assertions: Section = {
  name: 'assertions',
  inputs: () => NAMES,
  run(session) {
    if (!isPresent('shared')) session.skip('the documents of XSD 1.1 need ../shared');
    const names = isPresent('shared') ? NAMES.filter((name) => session.chooses(name)) : [];
    const rows = names.map((name) => measure(session, name));
    return {
      table: {
        title: 'Validation with assertions, MB/s',
        columns: ['workload', 'xsdkit', XERCES_11, 'xsdkit ÷ Xerces'],
        rows,
      },
      targets: rows.map(({ figures }, index) => ratio(`${names[index]} against Xerces`, figures[2]!, '≥', 5)),
    };
  },
};
