/** Turns what the core reports into drafts of diagnostics. */
import { Fault } from '../../../assembly/layout/session.js';
import type { DeclarationNote, SimpleTypeNote } from '../../model/notes.js';
import { emptyHints } from '../hints/empty.js';
import type { MessageDraft, DiagnosticDraft } from '../draft.js';
import { placeOf, type Description, type FaultReport } from './fault-report.js';
import { describeIdentityFault } from './identity.js';
import { describePartFault, serviceHint } from './parts.js';
import { describeStructureFault } from './structure.js';
import { describeValueFault } from './values.js';
import { describeXmlFault } from './xml.js';

/** `cause` is the message for a fault that the core cannot describe: a limit, an encoding, a DOCTYPE or XPath. */
export function describeFault(report: FaultReport, cause?: Description): DiagnosticDraft {
  const { position, path, element, attribute } = report;
  const hint = serviceHint(report);
  return {
    position,
    ...(path && { path, element }),
    ...(attribute && { attribute }),
    ...(cause ?? describe(report)),
    ...(hint && { hints: [hint] }),
  };
}

/** `Fault` lists the faults of XML first, then those of structure, of values and of identity. */
function describe(report: FaultReport): Description {
  const { fault, text: value, element, attribute } = report;
  if (fault < Fault.UndeclaredRoot) return describeXmlFault(report);
  if (fault < Fault.Lexical) return describePartFault(report) ?? describeStructureFault(report);
  if (fault >= Fault.DuplicateId) return describeIdentityFault(report);
  const subject: MessageDraft = {
    key: attribute ? 'phrase/attribute-value' : 'phrase/element-value',
    params: { value, element, attribute },
  };
  const type = report.type as SimpleTypeNote;
  const description = describeValueFault(fault, type, value, report.detail, report.notes.components, subject);
  const hints = hintsInContext(report, description.hints ?? []);
  return {
    ...description,
    hints,
    related: [
      ...placeOf(report.declaration, 'related/declared', { name: attribute || element }),
      ...(type.name ? placeOf(type, 'related/type', { name: type.name.localName }) : []),
    ],
  };
}

/** Replaces the hints about the value where its place explains more: commas in a list, or an empty optional element. */
function hintsInContext(report: FaultReport, hints: MessageDraft[]): MessageDraft[] {
  const { declaration, notes, text, type } = report;
  let declared = declaration && notes.components[(declaration as DeclarationNote).type];
  if (declared?.kind === 'complexType') declared = notes.components[declared.simple ?? 0];
  if (declared?.kind === 'simpleType' && declared.variety === 'list' && declared !== type) {
    return /[,;]/.test(text) ? [{ key: 'hint/list-separator' }] : hints;
  }
  const forEmpty = hints[0]?.params?.names ? [] : emptyHints(report);
  return forEmpty.length ? forEmpty : hints;
}
