import type { Command } from '../command.js';

/** Each command is imported only when it is wanted, so that none slows the start of another. */
export const COMMANDS: Record<string, { summary: string; load(): Promise<{ command: Command }> }> = {
  validate: { summary: 'Validate documents against a schema', load: () => import('./validate.js') },
  check: { summary: 'Check schemas themselves', load: () => import('./check.js') },
  decode: { summary: 'Turn XML into JSON', load: () => import('./decode.js') },
  encode: { summary: 'Turn JSON into XML', load: () => import('./encode.js') },
  sample: { summary: 'Print a valid example document', load: () => import('./sample.js') },
  generate: { summary: 'Generate code from a schema', load: () => import('./generate.js') },
  docs: { summary: "Write a schema's reference pages", load: () => import('./docs.js') },
  vendor: { summary: "Fetch a schema's remote parts, to load it offline", load: () => import('./vendor.js') },
  bundle: { summary: 'Compile a schema into a self-contained validator', load: () => import('./bundle.js') },
};
