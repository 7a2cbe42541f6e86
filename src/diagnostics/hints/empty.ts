/** Hints for an element or attribute that was given although it has no value. */
import type { DeclarationNote, Note, SchemaNotes } from '../../model/notes.js';
import type { FaultReport } from '../faults/fault-report.js';
import { memoize } from '../memoize.js';
import type { MessageDraft } from '../draft.js';

/** What programs write when they have no value. */
const NO_VALUE = /^(|null|nil|none|undefined|n\/a)$/i;

type Presence = 'optional' | 'required' | 'varies';

/** The core does not say which particle matched, so this looks at every use of each declaration. */
const presencesOf = memoize((notes: SchemaNotes, report: FaultReport) => {
  const presences = new Map<Note, Presence>();
  for (const type of notes.components) {
    if (type?.kind !== 'complexType') continue;
    for (const { note, optional, parent } of report.leavesOf(type).values()) {
      let presence: Presence = optional ? 'optional' : 'required';
      for (let group = parent; group && !optional; group = group.parent)
        if (group.optional) presence = 'varies';
      presences.set(note, (presences.get(note) ?? presence) === presence ? presence : 'varies');
    }
  }
  return presences;
});

export function emptyHints(report: FaultReport): MessageDraft[] {
  const declaration = report.declaration as DeclarationNote | undefined;
  if (!declaration || !NO_VALUE.test(report.text.trim())) return [];
  if (declaration.kind === 'attribute') return declaration.required ? [] : [{ key: 'hint/omit-attribute' }];
  const presence = report.parent ? presencesOf(report.notes, report).get(declaration) : 'required';
  const hints: MessageDraft[] = [];
  if (presence === 'optional') hints.push({ key: 'hint/omit-element' });
  else if (presence !== 'required') hints.push({ key: 'hint/omit-if-optional' });
  if (declaration.nillable && declaration.fixed === undefined) hints.push({ key: 'hint/nil' });
  return hints;
}
