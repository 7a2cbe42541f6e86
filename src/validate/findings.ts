import { Fault, type Report } from '../../assembly/layout/session.js';
import { ElementRecord, ParticleRecord, Term, WildcardRecord } from '../../assembly/layout/tables.js';
import type { Core } from '../../bindings/core.js';
import type { Words } from '../../bindings/records.js';
import type { Finding } from '../diagnostics/faults/finding.js';
import type { DeclarationNote, SchemaNotes, WildcardNote } from '../model/notes.js';

/** A value can be an attachment of any size, and a diagnostic holds only its start. */
const MAX_TEXT_BYTES = 4096;

export function readFinding(core: Core, report: Words<Report>, notes: SchemaNotes, file?: string): Finding {
  const place = (address: number) => ({ ...(file !== undefined && { file }), ...core.position(address) });
  const text = (address: number, length: number) =>
    length > MAX_TEXT_BYTES
      ? `${core.text(address, MAX_TEXT_BYTES).replace(/\ufffd$/, '')}…`
      : core.text(address, length);
  const fault: Fault = report.fault;
  const path = core.text(report.path, report.pathLength);
  const lastSlash = path.lastIndexOf('/');
  return {
    fault,
    position: place(report.position),
    related: report.related ? place(report.related) : undefined,
    path,
    element: path.slice(lastSlash + 1),
    parent: path.slice(path.lastIndexOf('/', lastSlash - 1) + 1, Math.max(lastSlash, 0)),
    attribute: text(report.attribute, report.attributeLength),
    text: text(report.text, report.textLength),
    namespace: text(report.namespace, report.namespaceLength),
    declaration: notes.components[report.declaration] ?? undefined,
    type: notes.components[report.type] ?? undefined,
    detail: fault === Fault.InvalidUtf8 ? core.byteAt(report.text) : report.detail,
    expected: core.wordsAt(report.expected, report.expectedCount).map((address) => {
      const particle = core.record(address, ParticleRecord);
      const term: Term = particle.term;
      const { note } = core.record<{ note: number }>(
        particle.target,
        term === Term.Element ? ElementRecord : WildcardRecord,
      );
      return notes.components[note] as DeclarationNote | WildcardNote;
    }),
    notes,
    bindings: () => core.bindings(),
  };
}
