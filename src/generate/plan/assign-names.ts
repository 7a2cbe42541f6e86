/** Gives everything a name. What the schema names goes first, so that it keeps the name that users expect. */
import { snakeCase, spellOut } from '../print/cases.js';
import { Identifier } from '../print/code.js';
import { Scope } from './naming.js';
import type { Planner } from './planner.js';
import { packageNameOf } from './queries.js';
import type { Choice, EnumMember, EnumType, Field, Named, RecordType, ValueType } from './types.js';

/** Many file systems allow 255 bytes for a name, and a character may take three. */
const MAX_LABEL = 72;

function wordsOf({ label }: Named, filler: string): string {
  const words = spellOut(label).slice(0, MAX_LABEL);
  return /^\p{L}/u.test(words) ? words : `${filler} ${words}`;
}

export function assignNames(planner: Planner): void {
  const { plan, settings } = planner;
  const { naming } = settings;
  nameTypes(planner);
  for (const record of plan.records) nameFields(planner, record);
  for (const value of plan.values) {
    if (value.kind !== 'enum') continue;
    const scope = nameMembers(planner, value, naming.enumMember, naming.qualifies?.enumMembers);
    returnNamesToTheirValues(planner, value, scope);
  }
  for (const choice of plan.choices) {
    nameMembers(planner, choice, naming.choiceMember ?? naming.type, naming.qualifies?.choiceMembers);
  }
  nameElements(planner);
  const moduleScope = new Scope(naming);
  for (const module of plan.modules) module.name = moduleScope.claim(snakeCase(wordsOf(module, 'module')));
}

/** Only the roots of one package must differ. */
function nameElements({ plan, elements, settings: { naming } }: Planner): void {
  const roots = new Set(plan.roots);
  const rootScopes = new Map(plan.modules.map(({ packageName }) => [packageName, new Scope(naming)]));
  for (const element of elements.values()) {
    const scope = roots.has(element) && rootScopes.get(packageNameOf(plan, element.xmlName.namespace));
    element.name = (scope || new Scope(naming)).claim(naming.type(wordsOf(element, 'element')));
  }
}

function nameTypes({ plan, scope: mainScope, scopeOf, settings, elementTypes }: Planner): void {
  const { type: cased } = settings.naming;
  const types = [...plan.records, ...plan.values];
  const named = types.filter((it) => it.xmlName);
  const anonymous = types.filter((it) => !it.xmlName);
  for (const type of [...named, ...anonymous, ...plan.choices, ...plan.builtIns]) {
    const words = wordsOf(type, 'type');
    const owner = ownerOf(type);
    const fallbacks = owner ? [cased(`${wordsOf({ ...type, label: owner }, 'type')} ${words}`)] : [];
    const scope = 'builtIn' in type && type.builtIn ? mainScope : scopeOf(type.namespace);
    type.name = scope.claim(cased(words), ...fallbacks);
  }
  for (const record of plan.records) {
    if (record.derived.length === 0 || !elementTypes.has(record.source)) continue;
    record.familyName = scopeOf(record.namespace).claim(cased(`any ${record.name.text}`));
  }
}

/** For the type of a local element or attribute, the name of what declares that. */
function ownerOf(type: RecordType | ValueType | Choice): string | undefined {
  const owner = type.kind === 'choice' ? undefined : type.source.parent?.parent;
  return owner && (owner.name ?? ('parent' in owner ? owner.parent?.name : undefined))?.localName;
}

function nameFields({ settings: { naming, subclassing } }: Planner, record: RecordType): void {
  const reserved = [...(naming.reservedFields ?? []), ...(subclassing ? [record.name.text] : [])];
  const scope = new Scope(naming, reserved);
  for (const { name } of record.base?.fields ?? []) scope.hold(name);
  const rank = ({ kind }: Field) => ['text', 'element', 'attribute'].concat(kind).indexOf(kind);
  for (const field of record.ownFields.toSorted((a, b) => rank(a) - rank(b))) {
    const words = wordsOf(field, 'field');
    const fallbacks = field.kind === 'attribute' ? [naming.field(`${words} attribute`)] : [];
    field.name = scope.claim(naming.field(words), ...fallbacks);
  }
  for (const narrowed of record.narrowed)
    narrowed.name = record.fields.find(({ key }) => key === narrowed.key)?.name ?? narrowed.name;
}

function nameMembers(
  { scopeOf, settings: { naming } }: Planner,
  { name, namespace, members }: EnumType | Choice,
  cased: (label: string) => string,
  qualified = false,
): Scope {
  const scope = qualified
    ? scopeOf(namespace)
    : new Scope(naming, [...(naming.reservedMembers ?? []), name.text]);
  for (const member of members) {
    const words = qualified
      ? `${name.text} ${spellOut(member.label).slice(0, MAX_LABEL)}`
      : wordsOf(member, 'value');
    member.name = scope.claim(cased(words));
  }
  return scope;
}

/**
 * Of the values `mW` and `MW`, the first would get the name `MW`, and code that means megawatts would write milliwatts.
 * So a name goes to the value that is spelt like it. The other value gets a new name, which no older code can use.
 */
function returnNamesToTheirValues({ settings, warnings }: Planner, type: EnumType, scope: Scope): void {
  const prefix = settings.naming.qualifies?.enumMembers ? type.name.text : '';
  const byName = new Map(type.members.map((member) => [member.name.text, member]));
  const owners = new Set<EnumMember>();
  const displaced = new Map<EnumMember, string>();
  for (const owner of type.members) {
    const holder = byName.get(prefix + owner.label);
    if (!holder || holder.label === owner.label) continue;
    displaced.set(holder, prefix + owner.label);
    owners.add(owner);
  }
  for (const owner of owners) {
    if (!displaced.has(owner) && !settings.packagePerNamespace) owner.formerName = owner.name;
    owner.name = new Identifier(prefix + owner.label);
  }
  for (const [member, lostName] of displaced) {
    if (owners.has(member)) continue;
    member.name = scope.claim(lostName);
    const params = { type: type.label, value: member.value, name: member.name.text, taken: lostName };
    warnings.push({ key: 'generate-member-name', params, position: type.source.position });
  }
}
