import { join } from 'node:path';
import { generate } from '../../generate/generate.js';
import { Log } from '../../generate/log.js';
import { docsPlugin } from '../../reference/index.js';
import { defineCommand, Exit } from '../command.js';
import { LOAD_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { required, text, toggle } from '../flag.js';
import { printLogEntry } from '../generate/log.js';
import { GeneratedFolder } from '../generated-folder.js';
import { openSchema } from '../schema.js';

export const command = defineCommand({
  usage: 'SCHEMA... -o DIR [options]',
  description: "Writes a schema's reference as a static HTML site, or as Markdown.",
  examples: ['xsdkit docs order.xsd -o site', 'xsdkit docs order.xsd -o reference --markdown'],
  flags: {
    schema: SCHEMA_FLAG,
    output: required(text('DIR', 'The folder to write to', { short: 'o' })),
    markdown: toggle('Write Markdown instead of HTML'),
    title: text('TEXT', "The reference's title (default: the name of the schema's file)"),
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { output, markdown = false, title = '', locale } = flags;
    const schema = await openSchema([...operands, ...flags.schema], flags);
    const plugins = [{ plugin: docsPlugin, config: { markdown, title } }];
    const files = await generate(schema, { plugins, locale });
    const folder = new GeneratedFolder(output, docsPlugin.name, files);
    folder.write();
    const log = new Log({ locale, onLog: printLogEntry });
    for (const path of folder.changes.edited)
      log.warn({ key: 'generate-edited', params: { path: join(output, path) } });
    return Exit.Done;
  },
});
