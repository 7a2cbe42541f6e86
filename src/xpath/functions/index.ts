import type { StaticContext } from '../static-context.js';
import type { Builtin } from './builtin.js';
import { CONTEXT_FUNCTIONS, CURRENT } from './context.js';
import { DATE_FUNCTIONS } from './dates.js';
import { LATER_NODE_FUNCTIONS, NODE_FUNCTIONS } from './nodes.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { REGEX_FUNCTIONS } from './regex.js';
import { LATER_SEQUENCE_FUNCTIONS, SEQUENCE_FUNCTIONS } from './sequences.js';
import { LATER_STRING_FUNCTIONS, STRING_FUNCTIONS } from './strings.js';

const LIBRARIES = [
  STRING_FUNCTIONS,
  SEQUENCE_FUNCTIONS,
  NUMBER_FUNCTIONS,
  NODE_FUNCTIONS,
  REGEX_FUNCTIONS,
  DATE_FUNCTIONS,
  CONTEXT_FUNCTIONS,
];
const LATER_LIBRARIES = [
  LATER_NODE_FUNCTIONS,
  LATER_STRING_FUNCTIONS,
  LATER_SEQUENCE_FUNCTIONS,
  ...LIBRARIES,
];

export function findBuiltin(localName: string, { version, hasCurrent }: StaticContext): Builtin | undefined {
  if (localName === 'current' && hasCurrent) return CURRENT;
  const libraries = version === '3.0' ? LATER_LIBRARIES : LIBRARIES;
  return libraries.find((library) => Object.hasOwn(library, localName))?.[localName];
}
