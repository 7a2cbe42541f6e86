import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { SchemaError } from '../../diagnostics/errors.js';
import { isAboutWholeFile } from '../../diagnostics/formats/formatter.js';
import { defineCommand } from '../command.js';
import { LOAD_FLAGS, REPORT_FLAGS, type LoadFlags } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { findFiles } from '../find-files.js';
import { repeated } from '../flag.js';
import { inputName } from '../input.js';
import { unreadableOutcome, type Outcome } from '../outcome.js';
import { Report } from '../report.js';
import { loadWithAllWarnings } from '../schema.js';

const RULES_FILE = /\.sch(\.gz)?$/i;

export const command = defineCommand({
  usage: 'SCHEMA|RULES.sch... [options]',
  description:
    'Checks each schema, with all that it includes and imports, against the rules of XSD 1.0. ' +
    'A folder stands for the .xsd and .wsdl files in it, at any depth. A .sch file is checked as Schematron rules, in all its phases.',
  examples: ['xsdkit check order.xsd', 'xsdkit check schemas/ --format short', 'xsdkit check invoice.sch'],
  flags: {
    schema: repeated('SCHEMA', 'A schema to load along with each one, such as a missing import', {
      short: 's',
    }),
    schematron: repeated('RULES', 'Schematron rules to check, whatever their file is named'),
    ...REPORT_FLAGS,
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const subjects = operands.length ? operands : flags.schema.slice(0, 1);
    const companions = operands.length ? flags.schema : flags.schema.slice(1);
    if (subjects.length + flags.schematron.length === 0)
      throw new UsageError('Name a schema or rules to check.');
    const report = new Report(flags);
    for (const { path, fault } of await findFiles(subjects, ['xsd', 'wsdl'])) {
      const load = RULES_FILE.test(path)
        ? () => loadRules(path, flags)
        : () => loadWithAllWarnings([path, ...companions], flags);
      report.add(fault ? unreadableOutcome(path, fault, flags.locale) : await check(path, load, flags));
    }
    for (const path of flags.schematron) report.add(await check(path, () => loadRules(path, flags), flags));
    return report.finish();
  },
});

async function loadRules(path: string, flags: LoadFlags) {
  return (await import('../rules/load.js')).loadRuleParts([path], flags, { everyPhase: true });
}

async function check(
  path: string,
  load: () => Promise<{ warnings: Diagnostic[] }>,
  flags: { quiet: boolean },
): Promise<Outcome> {
  let diagnostics: Diagnostic[];
  try {
    diagnostics = (await load()).warnings;
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    diagnostics = error.diagnostics;
  }
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = flags.quiet ? [] : diagnostics.filter(({ severity }) => severity === 'warning');
  return {
    file: inputName(path),
    valid: errors.length === 0,
    errors,
    ...(warnings.length > 0 && { warnings }),
    ...(errors.some(isAboutWholeFile) && { unchecked: true }),
  };
}
