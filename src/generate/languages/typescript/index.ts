import { dialects, syntaxes, type Language } from '../../toolkit.js';
import { printCodecs } from './codecs.js';
import { naming } from './names.js';
import { projectFiles } from './project.js';
import { Types } from './types.js';

export const language: Language = {
  name: 'typescript',
  naming,
  dialect: dialects.javascript,
  syntax: syntaxes.typescript,
  generate(context) {
    const types = new Types(context);
    return [
      { path: 'types.ts', content: types.print() },
      ...(context.options.typesOnly
        ? []
        : [{ path: 'index.ts', content: printCodecs(context, types.values) }]),
      ...projectFiles(context),
    ];
  },
};
