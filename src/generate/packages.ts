/** How a plan falls into packages, for the languages that print one package at a time. */
import type { GenerationContext } from './language.js';
import { packageNameOf } from './plan/queries.js';
import type { Plan } from './plan/types.js';
import type { Identifier } from './print/code.js';

/** The part of a plan that one package declares. Its name is empty if it is the main one. */
export interface Package extends Omit<Plan, 'patterns'> {
  name: string;
  /**
   * Whether it has the code that reads and writes documents. That code knows all packages of its schema, so it stands
   * with the schema's own namespaces, and the packages that several schemas share stay the same for all of them.
   */
  isEntry: boolean;
}

/** The main package comes first. */
export function packagesOf({ plan, model }: GenerationContext): Package[] {
  const packages = new Map<string, Package>();
  const named = (name: string) => {
    const parts = { values: [], builtIns: [], records: [], choices: [], roots: [], modules: [] };
    if (!packages.has(name)) packages.set(name, { name, isEntry: false, ...parts });
    return packages.get(name)!;
  };
  const holding = (namespace: string) => named(packageNameOf(plan, namespace));
  named('').builtIns = plan.builtIns;
  for (const module of plan.modules) holding(module.namespace).modules.push(module);
  for (const value of plan.values) holding(value.namespace).values.push(value);
  for (const record of plan.records) holding(record.namespace).records.push(record);
  for (const choice of plan.choices) holding(choice.namespace).choices.push(choice);
  for (const root of plan.roots) holding(root.xmlName.namespace).roots.push(root);
  const entries = plan.modules.filter(({ namespace }) => model.entryNamespaces?.has(namespace));
  for (const { namespace } of entries) holding(namespace).isEntry = true;
  if (entries.length === 0) named('').isEntry = true;
  return [...packages.values()];
}

/** The package that declares each type. */
export function homesOf(packages: readonly Package[]): Map<Identifier, Package> {
  return new Map(
    packages.flatMap((home) =>
      [...home.builtIns, ...home.values, ...home.records, ...home.choices].map(
        ({ name }) => [name, home] as const,
      ),
    ),
  );
}
