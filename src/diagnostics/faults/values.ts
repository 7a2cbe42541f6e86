/** Faults of a value against its simple type. */
import { Fault } from '../../../assembly/layout/session.js';
import type { Note, SimpleTypeNote } from '../../model/notes.js';
import { anchorHint, valueHint } from '../hints/values.js';
import type { MessageDraft } from '../draft.js';
import { hintsOf, MAX_EXPECTED, type Description } from './fault-report.js';

/** `subject` names the value and what holds it. */
export function describeValueFault(
  fault: Fault,
  type: SimpleTypeNote,
  value: string,
  detail: number,
  notes: readonly (Note | null)[],
  subject: MessageDraft = { key: 'phrase/value', params: { value } },
): Description {
  const describe = (
    key: MessageDraft['key'],
    params: MessageDraft['params'],
    expected?: string[],
  ): Description => ({
    key,
    params: { subject, ...params },
    actual: value,
    ...(expected && { expected: expected.slice(0, MAX_EXPECTED) }),
    ...hintsOf(valueHint(fault, type, value, notes)),
  });
  switch (fault) {
    case Fault.UnboundValuePrefix:
      return describe('cvc-datatype-valid/prefix', { prefix: value.split(':')[0]! });
    case Fault.Timezone:
      return describe(
        `cvc-explicitTimezone-valid/${type.explicitTimezone === 'required' ? 'required' : 'prohibited'}`,
        {},
        [`explicitTimezone ${type.explicitTimezone}`],
      );
    case Fault.NoUnionMember: {
      if (!type.members) return describe('cvc-datatype-valid/error', {});
      const members = (type.members ?? []).flatMap((member) =>
        alternativesOf(notes[member] as SimpleTypeNote),
      );
      return describe('cvc-datatype-valid/union', { members }, members);
    }
    case Fault.ValueTooLarge:
      return describe('limit-value-size', {});
    case Fault.Pattern: {
      const patterns = [...type.patterns![detail]!];
      const description = describe('cvc-pattern-valid', { patterns }, patterns);
      return { ...description, ...hintsOf(...description.hints!, anchorHint(value, patterns)) };
    }
    case Fault.Enumeration:
      return describe('cvc-enumeration-valid', { values: type.enumeration! }, type.enumeration);
    case Fault.MinLength:
    case Fault.MaxLength: {
      const facet =
        type.length !== undefined ? 'length' : fault === Fault.MinLength ? 'minLength' : 'maxLength';
      const limit = type[facet]!;
      return describe(`cvc-${facet}-valid`, { length: detail, limit, unit: unitOf(type) }, [
        `${facet} ${limit}`,
      ]);
    }
    case Fault.TotalDigits:
      return describe('cvc-totalDigits-valid', { digits: detail, limit: type.totalDigits! }, [
        `totalDigits ${type.totalDigits}`,
      ]);
    case Fault.FractionDigits:
      return describe('cvc-fractionDigits-valid', { digits: detail, limit: type.fractionDigits! }, [
        `fractionDigits ${type.fractionDigits}`,
      ]);
    case Fault.Bound: {
      const { facet, value: limit } = type.bounds![detail]!;
      return describe(`cvc-${facet}-valid`, { limit }, [`${facet} ${limit}`]);
    }
    default:
      return describe('cvc-datatype-valid', { type: `xs:${type.builtIn}` }, [`xs:${type.builtIn}`]);
  }
}

function alternativesOf({ enumeration, name, builtIn }: SimpleTypeNote): string[] {
  return enumeration ?? [name && name.localName !== builtIn ? name.localName : `xs:${builtIn}`];
}

function unitOf({ variety, primitive }: SimpleTypeNote): MessageDraft {
  if (variety === 'list') return { key: 'phrase/items' };
  return { key: primitive?.endsWith('Binary') ? 'phrase/bytes' : 'phrase/characters' };
}
