// A plugin: it checks the schema, renames types, adds a file, and puts a notice under each file's first line.
import { GENERATED_MARK } from 'xsdkit/generate';

export const plugin = {
  name: 'house-style',
  defaults: { owner: 'the authors', suffix: '' },

  checkSchema({ schema }) {
    return [...schema.model.elements.values()]
      .filter(({ documentation }) => !documentation)
      .map(({ name, position }) => ({
        severity: 'warning',
        message: `The element '${name.localName}' has no documentation.`,
        position,
      }));
  },

  transform(plan, { config }) {
    for (const record of plan.records) record.label += ` ${config.suffix}`;
  },

  run({ plan }) {
    const roots = plan.roots.map(({ xmlName, type }) => ({ ...xmlName, type: type.name?.text }));
    return [{ path: 'roots.json', content: `${JSON.stringify(roots, null, 2)}\n` }];
  },

  postProcess({ content }, { config }) {
    const [first, ...rest] = content.split('\n');
    if (!first.includes(GENERATED_MARK)) return;
    return [first, first.replace(GENERATED_MARK, () => `Copyright ${config.owner}.`), ...rest].join('\n');
  },
};
