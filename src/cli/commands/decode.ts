import { constants } from 'node:buffer';
import type { DecodeOptions, Diagnostic } from '../../api/index.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { choice, count, required, text, toggle } from '../flag.js';
import { inputName, readChunks, readInput, singleInput, STANDARD_INPUT } from '../input.js';
import { jsonPieces } from '../json/print.js';
import { stdout } from '../output.js';
import { PART_FLAGS, rootOptions } from '../part-flags.js';
import { printDiagnostics } from '../report.js';
import { openSchema } from '../schema.js';

export const command = defineCommand({
  usage: '-s SCHEMA [FILE|-] [options]',
  description:
    "Validates a document and prints its data as JSON, which 'xsdkit encode' turns back into XML. With " +
    '--path it prints a line for each element there, and takes little memory however large the document is.',
  examples: [
    'xsdkit decode -s order.xsd order.xml > order.json',
    'xsdkit decode -s camt.053.xsd statement.xml --path //Ntry',
  ],
  flags: {
    schema: required(SCHEMA_FLAG),
    path: text('PATH', 'Print the elements at a path, such as /order/item or //item, as JSON Lines'),
    root: text('NAME', 'The root element that the document must have'),
    validation: choice(
      'MODE',
      ['strict', 'lax', 'skip'] as const,
      'If the document is invalid: strict (the default) stops, lax reports and goes on, skip only goes on',
    ),
    noDefaults: toggle('Do not fill in default and fixed values'),
    noPrefixes: toggle('Keep only the namespace prefixes that untyped content uses'),
    compact: toggle('Print the JSON on one line'),
    maxErrors: count('Errors to report', { least: 1, unlimited: true }),
    ...PART_FLAGS,
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { path, validation, maxErrors } = flags;
    const part = rootOptions(flags);
    const input = singleInput(operands);
    if (input === STANDARD_INPUT && flags.schema.includes(STANDARD_INPUT)) {
      throw new UsageError('Standard input cannot hold both the schema and the document.');
    }
    const schema = await openSchema(flags.schema, flags);
    let exit: Exit = Exit.Done;
    // Errors are printed in batches, as each batch may have to read the file again for its lines.
    const errors: Diagnostic[] = [];
    const printErrors = () => printDiagnostics(errors.splice(0), flags);
    const options: DecodeOptions = {
      name: inputName(input),
      ...part,
      validation,
      maxErrors,
      json: true,
      useDefaults: !flags.noDefaults,
      keepPrefixes: !flags.noPrefixes,
      onError(error) {
        exit = Exit.Invalid;
        errors.push(error);
      },
    };
    if (path === undefined) {
      const xml = await readInput(input, constants.MAX_LENGTH, 'Decode its parts with --path.');
      let data: unknown;
      try {
        data = schema.decode(xml, options);
      } finally {
        printErrors();
      }
      for (const piece of jsonPieces(data, flags.compact ? 0 : 2)) stdout.write(piece);
      stdout.write('\n');
      return exit;
    }

    // Lines go out together, before each read that might wait.
    let lines = '';
    const flush = () => {
      printErrors();
      stdout.write(lines);
      lines = '';
    };
    async function* chunks() {
      for await (const chunk of readChunks(input)) {
        yield chunk;
        flush();
      }
    }
    try {
      for await (const entry of schema.decodeStream(chunks(), { ...options, path })) {
        lines += `${[...jsonPieces(entry, 0)].join('')}\n`;
      }
    } finally {
      flush();
    }
    return exit;
  },
});
