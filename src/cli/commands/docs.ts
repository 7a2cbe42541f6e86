import { generate } from '../../generate/generate.js';
import { reference } from '../../generate/reference/index.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { text, toggle } from '../flag.js';
import { GeneratedFolder } from '../generated-folder.js';
import { openSchema } from '../schema.js';

export const command = defineCommand({
  usage: 'SCHEMA... --output DIR [options]',
  description: "Writes a schema's reference as a static HTML site, or as Markdown.",
  examples: ['xsdkit docs order.xsd --output site', 'xsdkit docs order.xsd --output reference --markdown'],
  flags: {
    schema: SCHEMA_FLAG,
    output: text('DIR', 'The folder to write to'),
    markdown: toggle('Write Markdown instead of HTML'),
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { output, markdown, locale } = flags;
    if (output === undefined) throw new UsageError('--output DIR is required.');
    const schema = await openSchema([...operands, ...flags.schema], flags);
    const plugins = [{ plugin: reference, config: { markdown: Boolean(markdown) } }];
    const files = await generate(schema, { plugins, locale });
    new GeneratedFolder(output, reference.name, files).write({ keepStale: false });
    return Exit.Done;
  },
});
