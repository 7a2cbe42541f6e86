import { Fault, type Report } from '../../assembly/layout/session.js';
import {
  ElementRecord,
  ParticleFlag,
  ParticleRecord,
  Term,
  UNBOUNDED,
  WildcardRecord,
} from '../../assembly/layout/tables.js';
import type { Core } from '../../bindings/core.js';
import type { Words } from '../../bindings/records.js';
import type { FaultReport, Group, Leaf } from '../diagnostics/faults/fault-report.js';
import { memoize } from '../diagnostics/memoize.js';
import type { ComplexTypeNote, SchemaNotes } from '../model/notes.js';

/** A value can be an attachment of any size, and a diagnostic holds only its start. */
const MAX_TEXT_BYTES = 4096;

const GROUP_KINDS: Partial<Record<Term, Group['kind']>> = {
  [Term.Sequence]: 'sequence',
  [Term.Choice]: 'choice',
  [Term.All]: 'all',
};

export function readFaultReport(
  core: Core,
  report: Words<Report>,
  notes: SchemaNotes,
  file?: string,
): FaultReport {
  const place = (address: number) => ({ ...(file !== undefined && { file }), ...core.position(address) });
  const text = (address: number, length: number) =>
    length > MAX_TEXT_BYTES
      ? `${core.text(address, MAX_TEXT_BYTES).replace(/\ufffd$/, '')}…`
      : core.text(address, length);
  const fault: Fault = report.fault;
  const path = core.text(report.path, report.pathLength);
  const lastSlash = path.lastIndexOf('/');
  const type = notes.components[report.type] ?? undefined;
  const leavesOf = (owner: ComplexTypeNote) => readLeaves(owner, core, notes);
  const leaves = report.expectedCount > 0 && leavesOf(type as ComplexTypeNote);
  let bindings: Map<string, string> | undefined;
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
    type,
    detail:
      fault === Fault.InvalidUtf8 ? core.byteAt(report.text) : report.detail + report.detailHigh * 2 ** 32,
    expected: leaves ? core.wordsAt(report.expected, report.expectedCount).map((at) => leaves.get(at)!) : [],
    notes,
    bindings() {
      bindings ??= core.bindings();
      return bindings;
    },
    leavesOf,
  };
}

function openContentOf(flags: number): Leaf['openContent'] {
  if (flags & ParticleFlag.Interleaved) return 'interleave';
  return flags & ParticleFlag.Suffix ? 'suffix' : undefined;
}

/** Every core of a schema has the same tables at the same address, so what one shows holds for all. */
const readLeaves = memoize(({ model }: ComplexTypeNote, core: Core, notes: SchemaNotes) => {
  const leaves = new Map<number, Leaf>();
  const readSiblings = (first: number, parent?: Group) => {
    for (let address = first; address;) {
      const { flags, minOccurs, maxOccurs, target, ordinal, next, ...particle } = core.record(
        address,
        ParticleRecord,
      );
      const term: Term = particle.term;
      const optional = (flags & ParticleFlag.Nullable) !== 0;
      const kind = GROUP_KINDS[term];
      if (kind) {
        const repeats = maxOccurs > 1 || (parent?.repeats ?? false);
        readSiblings(target, { kind, optional, repeats, depth: (parent?.depth ?? 0) + 1, parent });
      } else {
        const record = core.record<{ note: number }>(
          target,
          term === Term.Element ? ElementRecord : WildcardRecord,
        );
        const note = notes.components[record.note] as Leaf['note'];
        leaves.set(address, {
          note,
          optional,
          minOccurs,
          maxOccurs: maxOccurs === UNBOUNDED ? Infinity : maxOccurs,
          ordinal,
          parent,
          openContent: openContentOf(flags),
        });
      }
      address = next;
    }
  };
  if (!model) return leaves;
  const { target, next: openContent } = core.record(model, ParticleRecord);
  readSiblings(target);
  readSiblings(openContent);
  return leaves;
});
