/** What a validator runs beyond the annotations: content models, and the user's own checks. */
import {
  code,
  imported,
  join,
  raw,
  type Code,
  type ContentModel,
  type RecordType,
  type UserCheck,
} from '../../toolkit.js';
import { clarkName } from '../../../model/names.js';
import { count, LIST, literal } from './syntax.js';
import { importedClass } from './types.js';
import type { Unit } from './unit.js';

export function contentModelField(unit: Unit, { contentModel }: RecordType): Code | undefined {
  if (!contentModel) return undefined;
  return code`private static final ${unit.runtime('Particle')} XSD_CONTENT = ${particle(unit, contentModel)};`;
}

function particle(unit: Unit, model: ContentModel): Code {
  const type = unit.runtime('Particle');
  const range = code`${count(model.minOccurs)}, ${model.maxOccurs === Infinity ? code`${type}.UNBOUNDED` : count(model.maxOccurs)}`;
  if (model.kind === 'elements')
    return code`${type}.elements(${range}, ${unit.namespace(model.namespace)}, ${literal(model.localNames.join(' '))})`;
  if (model.kind === 'wildcard') {
    const namespaces = code`${LIST}.of(${join(model.namespaces.map((it) => unit.namespace(it)))})`;
    return code`${type}.wildcard(${join([range, raw(String(model.except)), namespaces, ...model.disallowedNames.map(clarkName)])})`;
  }
  return code`${type}.${raw(model.kind)}(${join([range, ...model.parts.map((part) => particle(unit, part))], ',\n    ')})`;
}

export function userChecksField({ name, checks = [] }: RecordType): Code | undefined {
  if (checks.length === 0) return undefined;
  const type = code`${LIST}<${imported('java.util.function', 'Function')}<${name}, String>>`;
  return code`private static final ${type} XSD_CHECKS = ${LIST}.of(${join(checks.map(methodReference))});`;
}

/** It is named as `Ibans.check` or `Ibans::check`. */
export function methodReference({ function: name, import: path }: UserCheck): Code {
  const [, owner, method] = /^(.+)(?:\.|::)([^.:]+)$/.exec(name) ?? [];
  if (owner) return code`${importedClass(owner, path)}::${raw(method!)}`;
  if (path) return code`${raw(path)}::${raw(name)}`;
  throw new Error(`Name the check '${name}' with its class, as in 'Checks.${name}'.`);
}
