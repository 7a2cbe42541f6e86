/** The fast path's reading of `xsi:type` and `xsi:nil`. */
import { byteAt, findByte, sameBytes, startsWith } from '../memory/bytes';
import { AttributeStep } from '../state/attribute-steps';
import { schema } from '../state/schema';
import { Step, StepFlag } from '../state/steps';
import { findSpelling, Nil, readNil, Spelling } from '../state/variants';
import { Char, isQuote, isSpace, skipSpace } from '../xml/characters';
import { input } from '../xml/input';
import { nameOfPrefix, Prefix } from '../xml/namespaces';
import { skipLikelyName, skipPlainValue } from '../xml/tags';

/** Where the last tag has the values that its variant was chosen by, or zero. */
@unmanaged
class Choice {
  typeValue: usize;
  nilValue: usize;
}

export const choice = changetype<Choice>(memory.data(offsetof<Choice>()));

/**
 * Looks ahead for the two, since the other attributes depend on them. This is only a guess:
 * the scan of the attributes then holds the tag to it.
 * @inline
 */
export function findSpellingInTag(step: Step, p: usize): Spelling | null {
  choice.typeValue = choice.nilValue = 0;
  const prefix = step.xsiPrefix;
  return prefix ? lookAhead(step, prefix, p) : null;
}

function lookAhead(step: Step, xsi: Prefix, p: usize): Spelling | null {
  let typeValue: usize = 0;
  let typeLength: usize = 0;
  let nilValue: usize = 0;
  let nil = Nil.Absent;
  let sought = step.flags & (StepFlag.SawXsiType | StepFlag.SawXsiNil);
  while (sought && isSpace(byteAt(p))) {
    const name = isSpace(byteAt(p + 1)) ? skipSpace(p) : p + 1;
    const equals = skipLikelyName(name);
    if (byteAt(equals) != Char.Equals || !isQuote(byteAt(equals + 1))) break;
    const value = equals + 2;
    p = skipPlainValue(value);
    if (byteAt(p) != byteAt(equals + 1)) p = findByte(p, input.end, byteAt(equals + 1));
    if (p == input.end) return null;
    if (sameBytes(name, nameOfPrefix(xsi), xsi.length)) {
      if (startsWith(name + xsi.length, ':type=')) {
        typeValue = value;
        typeLength = p - value;
        sought &= ~StepFlag.SawXsiType;
      } else if (startsWith(name + xsi.length, ':nil=')) {
        nilValue = value;
        sought &= ~StepFlag.SawXsiNil;
        nil = readNil(value, p - value);
      }
    }
    p++;
  }
  // An empty type or a nil that is no boolean would be taken for one that is absent.
  if (bool(typeValue) != typeLength > 0 || bool(nilValue) != (nil != Nil.Absent)) return null;
  const spelling = typeValue | nilValue ? findSpelling(step, nil, typeValue, typeLength) : null;
  if (spelling) {
    choice.typeValue = typeValue;
    choice.nilValue = nilValue;
  }
  return spelling;
}

/** @inline */
export function hasChosenVariant(attribute: AttributeStep, value: usize): bool {
  return value == (attribute.name == schema.xsiType.name ? choice.typeValue : choice.nilValue);
}
