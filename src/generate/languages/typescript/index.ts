import { Names } from '../../decoded/names.js';
import { Variants } from '../../decoded/variants.js';
import { packagesOf } from '../../packages.js';
import {
  code,
  dialects,
  identifier,
  paragraphs,
  syntaxes,
  type GenerationContext,
  type GeneratedFile,
  type Identifier,
  type Language,
  type Printable,
} from '../../toolkit.js';
import { Choices } from './choices.js';
import { codecFile } from './codecs.js';
import { COMMON, common, LISTED } from './common.js';
import { folderOf, Modules, type Declaration } from './modules.js';
import { naming } from './names.js';
import { projectFiles } from './project.js';
import { Types } from './types.js';
import { Values } from './values.js';

export const language: Language = {
  name: 'typescript',
  naming,
  dialect: dialects.javascript,
  syntax: syntaxes.typescript,
  packages: true,
  generate,
};

/**
 * With one package, `types.ts` has all decoded types, and `inputs.ts` those for `encode`. With several, each has those
 * two files, what they share is in `common.ts` and `choices.ts`, and the schema's own has `documents.ts` beside them.
 */
function generate(context: GenerationContext): GeneratedFile[] {
  const { typesOnly, packagePerNamespace: isSplit } = context.options;
  const names = new Names(context);
  const values = new Values(names, context.options);
  const variants = new Variants(context.model);
  const modules = new Modules(context.plan);
  const entries = packagesOf(context)
    .filter(({ isEntry }) => isEntry)
    .map(({ name }) => folderOf(name));
  const bodies = new Map<string, Printable[]>();
  const add = (path: string, body: Printable, ...declared: Identifier[]) => {
    if (!bodies.has(path)) bodies.set(path, []);
    bodies.get(path)!.push(body);
    for (const name of declared) modules.place(name, path);
  };
  const addAll = (declarations: Declaration[], file: string) => {
    for (const { name, code } of declarations) add(folderOf(names.homes.get(name) ?? '') + file, code, name);
  };

  const decoded = new Types(context, names, values, variants);
  const documents = identifier('Documents');
  add(isSplit ? `${entries[0]}documents.ts` : 'types.ts', declareDocuments(documents, decoded), documents);
  addAll(decoded.declarations(), 'types.ts');
  const hasListed = isSplit || decoded.elements.usesListed;
  add(
    isSplit ? 'common.ts' : 'types.ts',
    paragraphs([COMMON, hasListed && LISTED]),
    ...Object.values(common),
  );
  const typeFiles = () => [...bodies].map(([path, parts]) => modules.file(path, paragraphs(parts)));
  if (typesOnly) return [...typeFiles(), ...projectFiles(context, entries[0]!)];

  // These are named last, so that they take no name from a decoded type.
  const choices = new Choices(context);
  const input = new Types(context, names, values, variants, choices);
  const scope = context.scopeOf(
    context.plan.modules.find((it) => folderOf(it.packageName) === entries[0])?.namespace ?? '',
  );
  const inputs = scope.claim('Inputs', 'DocumentInputs');
  add(isSplit ? `${entries[0]}documents.ts` : 'inputs.ts', declareInputs(inputs, input), inputs);
  addAll(input.declarations(), 'inputs.ts');
  addAll(choices.helpers(), isSplit ? 'choices.ts' : 'inputs.ts');
  const parts = {
    context,
    scope,
    values,
    modules,
    documents,
    inputs,
    paths: [...bodies.keys()],
    home: entries[0]!,
  };
  return [
    ...typeFiles(),
    ...entries.map((folder) => codecFile(folder, parts)),
    ...projectFiles(context, entries[0]!),
  ];
}

const declareDocuments = (name: Identifier, types: Types) => code`
  /** The document that each root element makes. */
  export interface ${name} {
    ${types.documents()}
  }

  export type AnyDocument = ${name}[keyof ${name}];
`;

const declareInputs = (name: Identifier, types: Types) => code`
  /** What \`encode\` takes for each root element. Defaults and empty arrays may be left out, and a choice needs a branch. */
  export interface ${name} {
    ${types.documents()}
  }
`;
