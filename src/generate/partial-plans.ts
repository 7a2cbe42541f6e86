/**
 * A plan in parts, for `packagePerNamespace`. A language prints each part as it would a whole plan, and the names
 * that other parts declare come out qualified.
 *
 * Go and Python cannot import in a cycle, which namespaces often do: `gml` holds the substitution group that
 * `building` adds to. The types of such namespaces move to one hidden package, and theirs keep roots and aliases.
 */
import type { GenerationContext } from './language.js';
import { componentsOf } from './plan/cycles.js';
import { partsOf, type Part } from './plan/drop-unused.js';
import { Scope, type Naming } from './plan/naming.js';
import { packageNameOf } from './plan/queries.js';
import type { Choice, Named, Plan, RecordType, ValueType } from './plan/types.js';
import type { Identifier, Printable } from './print/code.js';

type Declared = RecordType | ValueType | Choice;

export interface Package {
  /** One identifier in lower case. */
  name: string;
  /** Its plan has only what the package declares, and the built-in types that those use. */
  context: GenerationContext;
  /** It holds the types of a cycle. */
  isHidden?: boolean;
  /** What it has given to a hidden package, with the name that each had here. */
  aliases: Alias[];
  /** The types of those aliases. */
  moved: Declared[];
}

export interface Alias {
  name: Identifier;
  target: Identifier;
  /** It is a member of an enumeration. */
  isConstant: boolean;
}

export interface PackageRules {
  naming: Naming;
  /** The name of the hidden package for a cycle, from its first one. Without it, cycles are left as they are. */
  hiddenNameOf?: (first: string) => string;
}

const byName = (a: Named, b: Named) => (a.name.text < b.name.text ? -1 : 1);
const declaredIn = ({ records, values, choices }: Plan): Declared[] => [...records, ...values, ...choices];

/** Without `packagePerNamespace`, the only package is the whole plan, and has no name. */
export function splitIntoPackages(context: GenerationContext, rules: PackageRules): Package[] {
  if (!context.options.packagePerNamespace) return [{ name: '', context, aliases: [], moved: [] }];
  const { plan, scopeOf } = context;
  const { naming, hiddenNameOf } = rules;
  const names = new Scope(naming, naming.reservedPackages);
  const packages: Package[] = [];
  for (const name of new Set(plan.modules.map((it) => it.packageName).sort())) {
    const modules = plan.modules.filter((it) => it.packageName === name);
    const types = declaredIn(plan).filter((it) => packageNameOf(plan, it.namespace) === name);
    const roots = plan.roots.filter((it) => packageNameOf(plan, it.xmlName.namespace) === name);
    if (types.length + roots.length === 0) continue;
    const samples = context.samples.filter(({ root }) => roots.includes(root));
    const own = {
      ...context,
      plan: partialPlan(types, roots, modules),
      scope: scopeOf(modules[0]!.namespace),
      samples,
    };
    const { text } = names.claim(name.replace(/[./]/g, '_').toLowerCase());
    packages.push({ name: text.toLowerCase(), context: own, aliases: [], moved: [] });
  }
  if (!hiddenNameOf) return packages;
  const hidden = cyclesOf(packages).map((cycle) => merge(cycle, hiddenNameOf(cycle[0]!.name), naming));
  return [...packages, ...hidden];
}

/** The order depends on these types alone, so that a package is the same whichever schema imports it. */
function partialPlan(types: Declared[], roots: Plan['roots'], modules: Plan['modules']): Plan {
  const own = new Set<Part>(types);
  const reached = new Set<Part>([...types.toSorted(byName), ...roots]);
  const builtIns = new Set<ValueType>();
  for (const part of reached) {
    for (const next of partsOf(part)) {
      if ('builtIn' in next && next.builtIn) builtIns.add(next);
      if (!('namespace' in next) || builtIns.has(next as ValueType)) reached.add(next);
    }
  }
  const ordered = new Set<Declared>();
  const place = (type: Declared) => {
    if (!own.has(type) || ordered.has(type)) return;
    if (type.kind === 'record' && type.base) place(type.base);
    if (type.kind === 'list') place(type.item);
    if (type.kind === 'union') type.members.forEach(place);
    ordered.add(type);
  };
  types.toSorted(byName).forEach(place);
  const values = [...ordered].filter((it) => 'builtIn' in it);
  const sortedBuiltIns = [...builtIns].sort(
    (a, b) => +(a.kind === 'list') - +(b.kind === 'list') || byName(a, b),
  );
  return {
    values,
    builtIns: sortedBuiltIns,
    records: [...ordered].filter((it) => it.kind === 'record'),
    choices: [...ordered].filter((it) => it.kind === 'choice'),
    roots,
    patterns: [...new Set([...sortedBuiltIns, ...values].flatMap((it) => it.constraints.patterns))],
    modules,
  };
}

/** A type and those that `xsi:type` may put in its place need each other. */
function cyclesOf(packages: Package[]): Package[][] {
  const homes = new Map<Part, Package>();
  for (const home of packages) for (const type of declaredIn(home.context.plan)) homes.set(type, home);
  const imports = new Map(packages.map((it) => [it, new Set<Package>()]));
  const namedTypesOf = (part: Part): Part[] => partsOf(part).flatMap((it) => ('kind' in it ? it : it.type));
  for (const home of packages) {
    const { plan } = home.context;
    for (const used of [...declaredIn(plan), ...plan.roots].flatMap(namedTypesOf))
      imports.get(home)!.add(homes.get(used) ?? home);
    for (const derived of plan.records.flatMap((it) => (it.familyName ? it.derived : []))) {
      imports.get(home)!.add(homes.get(derived)!);
      imports.get(homes.get(derived)!)!.add(home);
    }
  }
  const components = componentsOf(packages, (it) => [...imports.get(it)!]);
  const groups = [...new Set(components.values())].map((n) =>
    packages.filter((it) => components.get(it) === n),
  );
  return groups.filter((group) => group.length > 1);
}

/** Of two types with one name, the second gets its package's name before it. */
function merge(cycle: Package[], name: string, naming: Naming): Package {
  const scope = new Scope(naming, naming.reservedTypes);
  for (const member of cycle) {
    const move = (own: Identifier, isConstant = false) => {
      const target = scope.claim(own.text, naming.type(member.name) + own.text);
      member.aliases.push({ name: own, target, isConstant });
      return target;
    };
    const { roots, modules } = member.context.plan;
    member.moved = declaredIn(member.context.plan);
    for (const type of member.moved.filter((it) => !('mapping' in it && it.mapping))) {
      type.name = move(type.name);
      if (type.kind === 'record' && type.familyName) type.familyName = move(type.familyName);
      for (const it of topLevelMembersOf(type, naming)) it.name = move(it.name, type.kind === 'enum');
    }
    member.context.plan = partialPlan([], roots, modules);
  }
  const plan = partialPlan(
    cycle.flatMap(({ moved }) => moved),
    [],
    [],
  );
  return {
    name,
    isHidden: true,
    context: { ...cycle[0]!.context, plan, scope, samples: [] },
    aliases: [],
    moved: [],
  };
}

function topLevelMembersOf(type: Declared, { qualifies }: Naming): Named[] {
  if (type.kind === 'enum' && qualifies?.enumMembers) return type.members;
  return type.kind === 'choice' && qualifies?.choiceMembers ? type.members : [];
}

/** Runs `print` for one package, while each name of the others has the qualifier of its package. */
export function printInPackage<Result>(
  current: Package,
  packages: Package[],
  { naming, qualifierOf }: { naming: Naming; qualifierOf: (other: Package) => Printable },
  print: () => Result,
): Result {
  const qualified: Identifier[] = [];
  for (const other of packages.filter((it) => it !== current)) {
    const qualifier = qualifierOf(other);
    for (const type of declaredIn(other.context.plan)) {
      const family = type.kind === 'record' && type.familyName ? [type.familyName] : [];
      for (const name of [type.name, ...family, ...topLevelMembersOf(type, naming).map((it) => it.name)]) {
        name.qualifier = qualifier;
        qualified.push(name);
      }
    }
  }
  current.context.plan.patterns.forEach((pattern, index) => (pattern.index = index));
  try {
    return print();
  } finally {
    for (const name of qualified) delete name.qualifier;
  }
}
