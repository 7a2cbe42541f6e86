/** Turns what the core reports into problems. */
import { Fault } from '../../../assembly/layout/session.js';
import type { DeclarationNote, SimpleTypeNote } from '../../model/notes.js';
import { emptyHints } from '../hints/empty.js';
import type { Phrase, Problem } from '../problem.js';
import { placeOf, type Description, type Finding } from './finding.js';
import { describeIdentityFault } from './identity.js';
import { describeStructureFault } from './structure.js';
import { describeValueFault } from './values.js';
import { describeXmlFault } from './xml.js';

/** `cause` explains the faults that the host found itself, or knows the limit of. */
export function describeFinding(finding: Finding, cause?: Phrase): Problem {
  const { position, path, element, attribute } = finding;
  return {
    position,
    ...(path && { path, element }),
    ...(attribute && { attribute }),
    ...(cause ?? describe(finding)),
  };
}

/** The faults are grouped by kind. */
function describe(finding: Finding): Description {
  const { fault, text: value, element, attribute } = finding;
  if (fault < Fault.UndeclaredRoot) return describeXmlFault(finding);
  if (fault < Fault.Lexical) return describeStructureFault(finding);
  if (fault >= Fault.DuplicateId) return describeIdentityFault(finding);
  const subject: Phrase = {
    key: attribute ? 'phrase/attribute-value' : 'phrase/element-value',
    params: { value, element, attribute },
  };
  const type = finding.type as SimpleTypeNote;
  const description = describeValueFault(
    fault,
    type,
    value,
    finding.detail,
    finding.notes.components,
    subject,
  );
  const hints = hintsInContext(finding, description.hints ?? []);
  return {
    ...description,
    hints,
    related: [
      ...placeOf(finding.declaration, 'related/declared', { name: attribute || element }),
      ...(type.name ? placeOf(type, 'related/type', { name: type.name.localName }) : []),
    ],
  };
}

/** What the value alone suggests can be wrong for an item of a list, or for an element that may be left out. */
function hintsInContext(finding: Finding, hints: Phrase[]): Phrase[] {
  const { declaration, notes, text, type } = finding;
  let declared = declaration && notes.components[(declaration as DeclarationNote).type];
  if (declared?.kind === 'complexType') declared = notes.components[declared.simple ?? 0];
  if (declared?.kind === 'simpleType' && declared.variety === 'list' && declared !== type) {
    return /[,;]/.test(text) ? [{ key: 'hint/list-separator' }] : hints;
  }
  const forEmpty = hints[0]?.params?.names ? [] : emptyHints(finding);
  return forEmpty.length ? forEmpty : hints;
}
