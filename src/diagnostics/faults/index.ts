/** Turns what the core reports into problems. */
import { Fault } from '../../../assembly/layout/session.js';
import type { SimpleTypeNote } from '../../model/notes.js';
import type { Phrase, Problem } from '../problem.js';
import type { Description, Finding } from './finding.js';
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
  return describeValueFault(fault, type, value, finding.detail, finding.notes.components, subject);
}
