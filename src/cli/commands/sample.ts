import { SampleError } from '../../api/index.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { count, text, toggle } from '../flag.js';
import { stdout } from '../output.js';
import { printDiagnostics } from '../report.js';
import { openSchema } from '../schema.js';

export const command = defineCommand({
  usage: 'SCHEMA... [options]',
  description: 'Prints a valid example document. The same seed gives the same document.',
  examples: [
    'xsdkit sample order.xsd > order.xml',
    'xsdkit sample ubl.xsd --root Invoice --minimal --seed 7',
  ],
  flags: {
    schema: SCHEMA_FLAG,
    root: text('NAME', 'The root element, as name or {namespace}name (default: the likeliest)'),
    type: text('NAME', 'A named type to show, in place of a root element'),
    seed: count('Another seed gives other values and choices (default: 1)'),
    minimal: toggle('Only what the schema requires'),
    full: toggle('Also what is optional (the default)'),
    maxOptional: count('The most optional elements and attributes (default: 1000)'),
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { root, type, seed, minimal, full, maxOptional, locale } = flags;
    if (minimal && full) throw new UsageError('Give either --minimal or --full.');
    const schema = await openSchema([...operands, ...flags.schema], flags);
    try {
      const mode = minimal ? 'minimal' : 'full';
      stdout.write(schema.sample({ root, type, seed, mode, maxOptional, locale }));
      return Exit.Done;
    } catch (error) {
      if (!(error instanceof SampleError)) throw error;
      printDiagnostics(error.diagnostics, flags);
      return Exit.Failed;
    }
  },
});
