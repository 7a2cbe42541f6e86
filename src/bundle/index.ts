/** A schema, compiled ahead of time into files that depend on nothing. */
import { lazyMapping } from '../api/load-schema.js';
import type { SchemaParts } from '../api/schema-parts.js';
import { toBase64 } from '../data/binary.js';
import { rootKeysOf } from '../data/shape/index.js';
import { compileModel } from '../compile/index.js';
import { clarkName } from '../model/names.js';
import { toStoredNotes } from '../model/stored-notes.js';
import type { RuleSet } from '../schematron/model.js';
import { toPortable } from '../schematron/portable.js';
import type { Engine } from '../validate/engine.js';
import { findRoot } from '../validate/options.js';
import type { Limits } from '../xml/limits.js';
import { writeArchive } from './archive.js';
import { withoutFolders } from './file-names.js';
import { dropImpliedKeys } from './implied-keys.js';
import { pruneModel } from './prune.js';
import type { Documents } from './runtime.js';

/** The code with which each target gets `core`, the compiled module. For Node it holds the bytes, to survive bundlers. */
const PRELUDES = {
  workerd: () => `import core from './core.wasm';`,
  node: (core: Uint8Array) => `import { Buffer } from 'node:buffer';
const core = new WebAssembly.Module(Buffer.from('${toBase64(core)}', 'base64'));`,
  browser: () => `const response = await fetch(new URL('./core.wasm', import.meta.url));
if (!response.ok) throw new Error(\`\${response.url} could not be loaded: status \${response.status}.\`);
const core = await WebAssembly.compile(await response.arrayBuffer());`,
};

export type Target = keyof typeof PRELUDES;
export const TARGETS = Object.keys(PRELUDES) as Target[];

/** The start of each text file, by which a later run knows that it may replace it. */
export const MARK = '// Written by `xsdkit bundle`. Do not edit.';
const HEADER = `${MARK}
// Holds code of xsdkit (MIT licence) and of AssemblyScript (Apache License 2.0).
/* eslint-disable */`;

/** What all bundles share, as the package's build made it. */
export interface Prebuilt {
  core: Uint8Array;
  /** `runtime.ts`, as a script that declares `runtime`. */
  runtime: string;
  /** `rules-runtime.ts`, likewise. It takes the place of `runtime` where there are Schematron rules. */
  rulesRuntime: string;
  /** XSD 1.1's XPath, as a script that declares `assertions`. Only a schema that uses it gets it. */
  assertions: string;
  /** SOAP encoding, likewise, as a script that declares `encoding`. */
  encoding: string;
  /** The declarations of `types.ts`. */
  types: string;
}

export interface BundleOptions {
  target: Target;
  /** The only root element that documents may have. */
  root?: string;
  /** Its tables get SOAP's envelopes, as those of a whole WSDL always do. */
  soap?: boolean;
  /** The bundle's defaults. */
  limits: Limits;
  /** Schematron rules, which `schema` then checks too. */
  rules?: readonly RuleSet[];
  /** The schema's TypeScript types, as `xsdkit generate` writes them. */
  types: string;
}

export function bundleSchema(parts: SchemaParts, options: BundleOptions, prebuilt: Prebuilt) {
  const { core, notes } = coreWith(parts, options, prebuilt.core);
  const additions = [notes.usesXPath && 'assertions', notes.soap?.encoding && 'encoding'] as const;
  const needed = additions.filter((name) => typeof name === 'string');
  const given = options.rules ? [...needed, 'rules'] : needed;
  const code = [
    ...needed.map((name) => prebuilt[name]),
    `export const schema = runtime.open(core, { ${given.join(', ')} });`,
  ];
  return bundleFiles({ core, code, declarations: declareSchema(parts, options) }, options, prebuilt);
}

/** Rules with no schema. `parser` is the engine that they were loaded with. */
export function bundleRules(
  parser: Engine,
  options: Pick<BundleOptions, 'target' | 'limits' | 'rules'>,
  prebuilt: Prebuilt,
) {
  const settings = { limits: finite(options.limits), locale: parser.localeOf() };
  const core = writeArchive(prebuilt.core, parser.compiled.tables, { settings, ...ruleDocuments(options) });
  const declarations = 'export declare const schema: BundledRules;';
  return bundleFiles({ core, code: ['export const schema = rules;'], declarations }, options, prebuilt);
}

function bundleFiles(
  { core, code, declarations }: { core: Uint8Array; code: string[]; declarations: string },
  { target, rules }: Pick<BundleOptions, 'target' | 'rules'>,
  prebuilt: Prebuilt,
) {
  const runtime = rules
    ? [
        prebuilt.rulesRuntime,
        'const runtime = rulesRuntime;',
        'export const rules = runtime.openRules(core);',
      ]
    : [prebuilt.runtime];
  const declaredRules = rules ? ['export declare const rules: BundledRules;'] : [];
  return [
    { path: 'core.wasm', content: core },
    { path: 'index.d.ts', content: lines(HEADER, prebuilt.types, declarations, ...declaredRules) },
    {
      path: 'index.js',
      content: lines(
        HEADER,
        PRELUDES[target](core),
        ...runtime,
        ...code,
        'export const ValidationError = runtime.ValidationError;',
      ),
    },
  ];
}

function ruleDocuments({ rules }: Pick<BundleOptions, 'rules'>) {
  return rules && { rules: rules.map(toPortable) };
}

/** The part of `index.d.ts` that may depend on the schema. */
function declareSchema({ model, engine }: SchemaParts, { root, types }: BundleOptions): string {
  const element = root && model.elements.get(clarkName(findRoot(engine.compiled.notes.roots, root).name));
  const document = element ? `Documents[${JSON.stringify(rootKeysOf(model).get(element))}]` : 'AnyDocument';
  return lines(
    // A namespace keeps the schema's names apart from those above.
    'export declare namespace types {',
    types.replace(/^(?=.)/gm, '  '),
    '}',
    `export declare const schema: BundledSchema<types.${document}>;`,
  );
}

function coreWith(parts: SchemaParts, options: BundleOptions, core: Uint8Array) {
  const { root: wanted, soap, limits } = options;
  const { engine } = parts;
  engine.resolvePart({ soap: soap || (parts.isService && wanted === undefined) });
  const root =
    wanted === undefined ? undefined : clarkName(findRoot(engine.compiled.notes.roots, wanted).name);
  const { tables, notes, mapping } = root
    ? compileRoot(parts, root)
    : { ...engine.compiled, mapping: parts.mapping() };
  const documents: Documents = {
    settings: { limits: finite(limits), locale: engine.localeOf(), root, soap: notes.soap },
    roots: notes.roots.filter(({ name }) => !root || clarkName(name) === root),
    components: toStoredNotes(notes.components),
    mapping,
  };
  const stored = withoutFolders(documents);
  dropImpliedKeys(stored.mapping, notes.components);
  return {
    core: writeArchive(core, tables, { ...stored, ...ruleDocuments(options) }),
    notes,
  };
}

function compileRoot({ model, datatypes, mapping }: SchemaParts, root: string) {
  const element = model.elements.get(root)!;
  if (element.abstract) throw new RangeError(`The element '${root}' is abstract, so it cannot be the root.`);
  const pruned = pruneModel(model, element);
  const { tables, notes, noteOf } = compileModel(pruned, datatypes);
  const prefixes = mapping().prefixes.map(([namespace, prefix]) => new Map([[prefix, namespace]]));
  return { tables, notes, mapping: lazyMapping(pruned, datatypes, noteOf, prefixes)() };
}

/** JSON has no Infinity. */
function finite(limits: Limits): Limits {
  const capped = { ...limits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    capped[name] = Math.min(limits[name], Number.MAX_SAFE_INTEGER);
  }
  return capped;
}

function lines(...parts: string[]): string {
  return parts.map((part) => `${part.trimEnd()}\n`).join('');
}
