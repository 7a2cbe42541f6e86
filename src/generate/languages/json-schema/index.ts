/** JSON Schema 2020-12 for the JSON that `decode` prints. */
import { camelCase, dialects, GENERATED_MARK, kebabCase, pascalCase, type Language } from '../../toolkit.js';
import { Definitions } from './definitions.js';

export const language: Language = {
  name: 'json-schema',
  naming: { type: pascalCase, field: camelCase, enumMember: pascalCase, keywords: [] },
  dialect: dialects.javascript,
  generate(context) {
    const definitions = new Definitions(context);
    const schema = {
      $comment: GENERATED_MARK,
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...definitions.document(),
      $defs: definitions.all(),
    };
    return [
      {
        path: `${kebabCase(context.options.packageName)}.json`,
        content: `${JSON.stringify(schema, null, 2)}\n`,
      },
    ];
  },
};
