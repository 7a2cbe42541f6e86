import { dialects, pascalCase, planOf, snakeCase } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { schema } from '../support/build.js';

export const plain = {
  name: 'plain',
  naming: {
    type: pascalCase,
    field: snakeCase,
    enumMember: pascalCase,
    keywords: ['type'],
    reservedTypes: ['String'],
  },
  dialect: dialects.javascript,
  generate: () => [],
};

export async function planFor(body, traits = {}) {
  return planOf(await compileSchema(schema(body)), { language: { ...plain, ...traits } });
}

export const namesOf = (items) => items.map(({ name }) => name.text).join(' ');
