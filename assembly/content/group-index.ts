/** The children of a wide group by name, so that finding one does not take a walk over them all. */
import { ElementRecord, NameRecord, ParticleRecord, Term } from '../layout/tables';
import { allocateFixed, Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { firstChild, isNullable } from './particles';

@unmanaged
export class Member {
  particle: ParticleRecord;
  /** In a sequence, the address of the last particle before it that must occur. Otherwise zero. */
  requiredBefore: usize;
  next: Member | null;
}

/** Owned by a group and a name. The entry without a name has the members that no one name stands for. */
@unmanaged
class Members extends Entry {
  first: Member | null;
  last: Member | null;
  /** In the entry without a name: the address of the group's last particle that must occur. */
  lastRequired: usize;
}

const index = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeGroupIndex(): void {
  index.initialize(offsetof<Members>(), Lifetime.Fixed);
}

/** @inline */
function ownerOf(group: ParticleRecord, name: NameRecord | null): u64 {
  return (u64(changetype<usize>(name)) << 32) | changetype<usize>(group);
}

/** The one name that a particle matches, if there is such a name. */
function onlyNameOf(particle: ParticleRecord): NameRecord | null {
  if (particle.term != Term.Element) return null;
  const element = changetype<ElementRecord>(particle.target);
  return element.substitutes ? null : element.name;
}

function indexGroup(group: ParticleRecord): Members {
  const known = changetype<Members | null>(index.find(ownerOf(group, null), 0, 0));
  if (known) return known;
  const unnamed = changetype<Members>(index.add(ownerOf(group, null), 0, 0));
  for (let particle = firstChild(group); particle; particle = particle!.next) {
    const member = changetype<Member>(allocateFixed(offsetof<Member>()));
    member.particle = particle;
    member.requiredBefore = unnamed.lastRequired;
    const members = changetype<Members>(index.add(ownerOf(group, onlyNameOf(particle)), 0, 0));
    if (members.last) members.last!.next = member;
    else members.first = member;
    members.last = member;
    if (group.term == Term.Sequence && !isNullable(particle))
      unnamed.lastRequired = changetype<usize>(particle);
  }
  return unnamed;
}

/** The elements of a group that have a name, in their order. */
export function membersNamed(group: ParticleRecord, name: NameRecord): Member | null {
  indexGroup(group);
  const members = changetype<Members | null>(index.find(ownerOf(group, name), 0, 0));
  return members ? members.first : null;
}

/** The groups, wildcards and heads of substitution groups in a group, in their order. */
export function unnamedMembers(group: ParticleRecord): Member | null {
  return indexGroup(group).first;
}

/** The address of the last particle of a sequence that must occur, or zero. */
export function lastRequiredOf(sequence: ParticleRecord): usize {
  return indexGroup(sequence).lastRequired;
}
