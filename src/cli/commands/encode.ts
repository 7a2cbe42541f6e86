import { constants } from 'node:buffer';
import { ValidationError, type Diagnostic } from '../../api/index.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { choice, count, repeated, required, text, toggle } from '../flag.js';
import { inputName, readInput, singleInput, STANDARD_INPUT } from '../input.js';
import { locatePaths } from '../json/locate.js';
import { readJson } from '../json/read.js';
import { stdout } from '../output.js';
import { PART_FLAGS, rootOptions } from '../part-flags.js';
import { printDiagnostics } from '../report.js';
import { openSchema } from '../schema.js';
import type { DecodedText } from '../text.js';

/** The JSON and the XML are each one string, and none can be longer than this. */
const MAX_SIZE = constants.MAX_STRING_LENGTH;
const SPLIT_IT = 'Split the data into several documents.';

export const command = defineCommand({
  usage: '-s SCHEMA [FILE|-] [options]',
  description: "Prints JSON, in the shape that 'xsdkit decode' gives, as a valid XML document.",
  examples: [
    'xsdkit encode -s order.xsd order.json > order.xml',
    'xsdkit encode -s order.xsd order.json --prefix shop=urn:shop --indent 0',
  ],
  flags: {
    schema: required(SCHEMA_FLAG),
    root: text('NAME', 'The root element that the data must have'),
    validation: choice(
      'MODE',
      ['strict', 'lax', 'skip'] as const,
      'If the data does not fit: strict (the default) stops, lax reports and goes on, skip only goes on',
    ),
    prefix: repeated(
      'PREFIX=NAMESPACE',
      'A prefix to use, or with none the default namespace; repeat it for several',
    ),
    indent: count('Spaces for each level, or 0 for one line (default: 2)'),
    noDeclaration: toggle('Leave out the XML declaration'),
    maxErrors: count('Errors to report', { least: 1, unlimited: true }),
    ...PART_FLAGS,
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { validation, maxErrors, indent = 2 } = flags;
    const part = rootOptions(flags);
    const input = singleInput(operands);
    if (input === STANDARD_INPUT && flags.schema.includes(STANDARD_INPUT)) {
      throw new UsageError('Standard input cannot hold both the schema and the data.');
    }
    const prefixes = Object.fromEntries(flags.prefix.map(parsePrefix));
    const schema = await openSchema(flags.schema, flags);
    const name = inputName(input);
    const { source, data } = readJson(await readInput(input, MAX_SIZE, SPLIT_IT), name, flags.locale);
    const errors: Diagnostic[] = [];
    try {
      const xml = schema.encode(data, {
        name,
        ...part,
        validation,
        onError: (error) => errors.push(error),
        maxErrors,
        prefixes,
        indent,
        declaration: !flags.noDeclaration,
      });
      if (errors.length > 0) printDiagnostics(locate(errors, source, name), flags);
      stdout.write(xml);
      if (!indent) stdout.write('\n');
      return errors.length > 0 ? Exit.Invalid : Exit.Done;
    } catch (error) {
      if (error instanceof RangeError && error.message === 'Invalid string length') {
        throw new Error(`The XML would pass the limit of ${MAX_SIZE} characters. ${SPLIT_IT}`, {
          cause: error,
        });
      }
      throw error instanceof ValidationError
        ? new ValidationError(locate(error.diagnostics, source, name))
        : error;
    }
  },
});

function parsePrefix(given: string): [string, string] {
  const equals = given.indexOf('=');
  if (equals < 0) throw new UsageError(`--prefix takes PREFIX=NAMESPACE, not '${given}'.`);
  return [given.slice(0, equals), given.slice(equals + 1)];
}

function locate(diagnostics: Diagnostic[], source: DecodedText, file: string): Diagnostic[] {
  const positions = locatePaths(
    source,
    diagnostics.map(({ path = '' }) => path),
  );
  return diagnostics.map((diagnostic, index) => ({
    ...diagnostic,
    position: { ...positions[index]!, file },
  }));
}
