/**
 * The content model of a record, for validators to run. Most records need none, since their fields are written in
 * order, and have bounds and rules:
 *
 *     a, (b | c), d*       no model
 *     (a | b)*             no model: one list of either
 *     (key, value)*        one list of either too, so only a model finds a value without a key
 */
import { shapeOf } from '../../data/shape/index.js';
import { candidatesOf } from '../../data/shape/slots.js';
import type { ElementDeclaration, Particle, SchemaModel, Wildcard } from '../../model/components.js';
import { openContentOf } from '../../model/content.js';
import { clarkName, type QName } from '../../model/names.js';
import { contentParticle, flatPartsOf, isModelGroup } from '../../model/particles.js';
import { allowsNamespace } from '../../model/wildcards.js';
import { MAX_COUNT } from './occurrences.js';
import type { Planner } from './planner.js';
import { holdsChildren, wildcardsOf } from './queries.js';
import type { ContentModel, RecordType } from './types.js';

const ONCE = { minOccurs: 1, maxOccurs: 1 };
const ANY_NUMBER = { minOccurs: 0, maxOccurs: Infinity };

/** Records come after their bases. */
export function addContentModels({ plan, model, settings, subtypes, reshaped }: Planner): void {
  for (const record of plan.records) {
    const { base, source, fields, soapArray } = record;
    if (soapArray || reshaped.has(record) || !fields.some(holdsChildren)) continue;
    // With subclassing, the fields may have been made for another type, and admit more than this one does.
    const sharesMixedContent = source.content.kind === 'mixed' && (base || subtypes.has(source));
    const hasWiderFields =
      settings.subclassing && ((base && source.derivation === 'restriction') || sharesMixedContent);
    if (hasWiderFields || base?.contentModel || !fieldsSayAll(record))
      record.contentModel = contentModelOf(record, model);
  }
}

/** Whether all that the fields can hold, within their bounds and rules, matches the content model. */
function fieldsSayAll({ source }: RecordType): boolean {
  const root = contentParticle(source.content);
  if (!root) return true;
  if (openContentOf(source.content)) return false;
  /** For each leaf, the outermost repeating particle around it, or else its own. */
  const owners: number[] = [];
  let ownerCount = 0;

  /** `isCertain` says that every valid element gets as far as the particle. */
  function isExact(particle: Particle, isCertain: boolean): boolean {
    const { term, minOccurs, maxOccurs } = particle;
    // A field cannot say "none, or at least two".
    if (minOccurs > 1 && !isCertain) return false;
    if (isModelGroup(term) && maxOccurs === 1) {
      const partsAreCertain = isCertain && minOccurs === 1 && term.kind !== 'choice';
      return flatPartsOf(term).every((part) => isExact(part, partsAreCertain));
    }
    ownerCount++;
    return isFreeChoice(particle, minOccurs <= 1 && maxOccurs === Infinity);
  }

  /** Whether it is leaves in any order. If `hasNoLimit`, they may repeat within it. */
  function isFreeChoice({ term }: Particle, hasNoLimit: boolean): boolean {
    if (!isModelGroup(term)) {
      owners.push(ownerCount);
      return term.kind === 'element' || !term.disallowedNames;
    }
    const isSingle = (part: Particle) => part.minOccurs <= 1 && (part.maxOccurs === 1 || hasNoLimit);
    const isChoice = term.kind === 'choice' || term.particles.length === 1;
    return isChoice && term.particles.every((part) => isSingle(part) && isFreeChoice(part, hasNoLimit));
  }

  if (!isExact(root, true)) return false;
  return shapeOf(source).children.every(
    ({ leaves }) => new Set(leaves.map((it) => owners[it.ordinal])).size <= 1,
  );
}

/** Names that the record ignores are left out, since it does not keep them. */
export function contentModelOf(record: RecordType, schema: SchemaModel): ContentModel {
  const { content } = record.source;
  const ignored = new Set(record.ignored?.elements.map(clarkName));
  const keepsWildcards = record.fields.some((field) => wildcardsOf(field).length > 0);

  function fromParticle({ term, minOccurs, maxOccurs }: Particle): ContentModel {
    const range = {
      minOccurs: Math.min(minOccurs, MAX_COUNT),
      maxOccurs: maxOccurs > MAX_COUNT ? Infinity : maxOccurs,
    };
    if (term.kind === 'element') return group('choice', fromElement(term), range);
    if (term.kind === 'wildcard')
      return { ...fromWildcard(term), ...range, ...(!keepsWildcards && { minOccurs: 0 }) };
    return group(term.kind, flatPartsOf(term).map(fromParticle), range);
  }

  function fromElement(element: ElementDeclaration): ContentModel[] {
    return candidatesOf(element).map(({ name }) =>
      ignored.has(clarkName(name))
        ? group('sequence', [], ONCE)
        : { kind: 'elements', namespace: name.namespace, localNames: [name.localName], ...ONCE },
    );
  }

  function fromWildcard(wildcard: Wildcard): ContentModel {
    const { except, namespaces, disallowedNames = [] } = wildcard;
    const names = disallowedNames.flatMap((name): QName[] => {
      if (name === '##defined') return [...schema.elements.values()].map(({ name }) => name);
      return name === '##definedSibling' ? namesIn(contentParticle(content)!) : [name];
    });
    const admitted = names.filter(({ namespace }) => allowsNamespace(wildcard, namespace));
    return { kind: 'wildcard', except, namespaces: [...namespaces], disallowedNames: admitted, ...ONCE };
  }

  const particle = contentParticle(content);
  const declared = particle ? fromParticle(particle) : group('sequence', [], ONCE);
  const open = openContentOf(content);
  if (!open) return declared;
  const others = { ...fromWildcard(open.wildcard), ...ANY_NUMBER };
  if (open.mode === 'suffix') return group('sequence', [declared, others], ONCE);
  if (declared.kind === 'all') return { ...declared, parts: [...declared.parts, others] };
  return group('sequence', [interleave(declared, others), others], ONCE);
}

function namesIn({ term }: Particle): QName[] {
  if (isModelGroup(term)) return term.particles.flatMap(namesIn);
  return term.kind === 'element' ? [term, ...term.substitutes].map(({ name }) => name) : [];
}

/** Lets the open content stand before each element: `a{2}` becomes `(others, a){2}`. */
function interleave(model: ContentModel, others: ContentModel): ContentModel {
  if ('parts' in model) return { ...model, parts: model.parts.map((part) => interleave(part, others)) };
  const { minOccurs, maxOccurs } = model;
  return { kind: 'sequence', parts: [others, { ...model, ...ONCE }], minOccurs, maxOccurs };
}

const isOnce = ({ minOccurs, maxOccurs }: typeof ONCE) => minOccurs === 1 && maxOccurs === 1;

/** A group in its smallest form. One that can match nothing has a minimum of 0, so no matcher counts empty rounds. */
function group(kind: 'sequence' | 'choice' | 'all', given: ContentModel[], range: typeof ONCE): ContentModel {
  const isOptional = ({ minOccurs }: ContentModel) => minOccurs === 0;
  const isEmptiable = kind === 'choice' ? given.some(isOptional) : given.every(isOptional);
  const minOccurs = isEmptiable ? 0 : range.minOccurs;
  const opened = given.flatMap((part) => {
    if (!('parts' in part)) return [part];
    // In `xs:all`, a group can only be the `xs:all` of a base, or the members of a substitution group.
    if (part.kind === kind && (isOnce(part) || kind === 'all')) return part.parts;
    return part.parts.length === 0 && isOptional(part) ? [] : [part];
  });
  const parts = kind === 'choice' ? mergeElements(opened) : opened;
  // An element wins over a wildcard, and matchers take the first part that fits.
  if (kind === 'all') parts.sort((a, b) => Number(a.kind === 'wildcard') - Number(b.kind === 'wildcard'));
  const only = parts.length === 1 ? parts[0]! : undefined;
  if (only && isOnce(only)) return { ...only, minOccurs, maxOccurs: range.maxOccurs };
  return only && isOnce(range) && !isEmptiable
    ? only
    : { kind, parts, minOccurs, maxOccurs: range.maxOccurs };
}

/** The branches that are single elements of one namespace become one, so that a wide choice costs one look-up. */
function mergeElements(branches: ContentModel[]): ContentModel[] {
  const byNamespace = new Map<string, string[]>();
  return branches.flatMap((branch) => {
    if (branch.kind !== 'elements' || !isOnce(branch)) return [branch];
    const known = byNamespace.get(branch.namespace);
    const localNames = known ?? [];
    for (const name of branch.localNames) localNames.push(name);
    byNamespace.set(branch.namespace, localNames);
    return known ? [] : [{ ...branch, localNames }];
  });
}
