/**
 * Matches an element's children against its content model (cvc-complex-type.2.4), and recovers from a
 * child that does not fit so that one mistake makes one error.
 *
 * After such a child the content goes on in every configuration that could explain it: the child is
 * surplus; or it is where its own particle says, and others are missing; or, if the model does not know
 * it, it is a misspelling of any that was expected.
 */
import { Fault, Misplacement } from '../layout/session';
import { ElementRecord, NameRecord, Namespace, ParticleFlag, ParticleRecord, Term } from '../layout/tables';
import { Frame, FrameFlag } from '../state/frames';
import { guardsAllow } from '../state/guard';
import { configurationsPoint, Step } from '../state/steps';
import { fail, report } from '../xml/report';
import { Configurations, matchedLeaves, MAX_CONFIGURATIONS } from './configurations';
import { resetGuards } from './guards';
import { contentMemoryOf, loadConfigurations } from './memory';
import {
  addMember,
  countOfMember,
  findMoves,
  matchesSought,
  Move,
  moves,
  seek,
  sought,
  stateAfter,
} from './moves';
import { firstChild, isCounted, isLeaf, isNullable } from './particles';

const before = changetype<Configurations>(memory.data(offsetof<Configurations>(), 8));
const between = changetype<Configurations>(memory.data(offsetof<Configurations>(), 8));
/** Where the last child has led. */
export const after = changetype<Configurations>(memory.data(offsetof<Configurations>(), 8));

export function resetChildren(): void {
  before.forget();
  between.forget();
  after.forget();
  moves.forget();
  resetGuards();
  matchedLeaves.forget();
}

/** Returns the leaf that a child matches, if it can come next, and leaves its moves in `moves`. */
export function matchChild(
  frame: Frame,
  name: NameRecord | null,
  namespace: i32,
  place: usize,
): ParticleRecord | null {
  loadConfigurations(frame, before);
  seek(name, namespace);
  const model = frame.type.model!;
  sought.skipsWildcards = bool(model.flags & ParticleFlag.ElementsWin);
  let leaf = advance(frame, before);
  if (!leaf && sought.skipsWildcards) {
    sought.skipsWildcards = false;
    leaf = advance(frame, before);
  }
  if (!leaf && model.next) leaf = matchOpenContent(model.next!);
  if (after.count > MAX_CONFIGURATIONS) fail(Fault.AmbiguityLimit, place);
  return leaf;
}

/** Interleaved open content leaves the state as it is. A suffix is a state of its own, which only repeats. */
function matchOpenContent(wildcard: ParticleRecord): ParticleRecord | null {
  if (!matchesSought(wildcard)) return null;
  if (wildcard.flags & ParticleFlag.Interleaved) after.copyFrom(before);
  else if (before.canEnd) after.draft(wildcard, null);
  else return null;
  return wildcard;
}

function advance(frame: Frame, from: Configurations): ParticleRecord | null {
  after.clearFor(frame.type.model!);
  after.addSuccessors(from);
  if (!matchedLeaves.length) return null;
  // In an ambiguous model, a declaration goes before a wildcard.
  for (let p = matchedLeaves.start; p < matchedLeaves.end; p += 4) {
    if (load<ParticleRecord>(p).term == Term.Element) return load<ParticleRecord>(p);
  }
  return load<ParticleRecord>(matchedLeaves.start);
}

/** Fills `between` with where the content would be if the child that came early came now. */
function skipEarlyChild(frame: Frame): bool {
  const early = frame.flags & FrameFlag.HasContentMemory ? contentMemoryOf(frame).early : null;
  if (!early) return false;
  seek(changetype<ElementRecord>(early.target).name, Namespace.None);
  between.clearFor(frame.type.model!);
  between.addSuccessors(before);
  return between.length > 0;
}

/** After `matchChild` has failed: returns the child's leaf if an earlier error accounts for its place. */
export function matchAfterEarlierError(
  frame: Frame,
  name: NameRecord | null,
  namespace: i32,
): ParticleRecord | null {
  if (!(frame.flags & FrameFlag.HasContentMemory)) return null;
  const content = contentMemoryOf(frame);
  const skipped = skipEarlyChild(frame);
  seek(name, namespace);
  let leaf = skipped ? advance(frame, between) : null;
  if (leaf) {
    content.early = null;
  } else if (content.interrupted) {
    findMoves(content.interrupted!);
    if (!moves.length) return null;
    leaf = changetype<Move>(moves.start).leaf;
    content.interrupted = null;
    after.copyFrom(before);
  }
  return leaf;
}

/** Describes a child that does not fit, and recovers. Returns its leaf, if the model has one for it. */
export function recoverFromChild(
  frame: Frame,
  name: NameRecord | null,
  namespace: i32,
): ParticleRecord | null {
  const state = before.at(0).state;
  seek(name, namespace);
  const model = frame.type.model!;
  const later = findElementLeaf(model, changetype<usize>(lastLeafOf(state)));
  const leaf = later ? later : findElementLeaf(model, 0);
  findMoves(state);
  const surplus = moves.length > 0 || (leaf != null && stateAfter(leaf) == state);
  // After a child, the point in a frame is that child's step.
  const isOtherBranch =
    surplus &&
    !moves.length &&
    frame.point != configurationsPoint &&
    changetype<Step>(frame.point).leaf != leaf;

  describeExpected(frame);
  if (leaf) after.length = 0;
  for (let i: u32 = 0; i < before.count; i++) {
    after.draft(before.at(i).state, before.at(i));
    after.keepDraft();
  }
  after.length = min(after.length, (MAX_CONFIGURATIONS >> 2) * after.stride);
  if (!leaf) return null;

  if (surplus) {
    report.detail = isOtherBranch ? Misplacement.OtherBranch : Misplacement.Repeated;
    return leaf;
  }
  report.detail = later ? Misplacement.Later : Misplacement.Earlier;
  jumpTo(leaf);
  if (later) {
    contentMemoryOf(frame).early = later;
    contentMemoryOf(frame).interrupted = state;
  }
  return leaf;
}

/** Particles are laid out in document order, so addresses tell earlier from later. */
function findElementLeaf(particle: ParticleRecord, beyond: usize): ParticleRecord | null {
  if (isLeaf(particle)) {
    const fits =
      particle.term == Term.Element && changetype<usize>(particle) > beyond && matchesSought(particle);
    return fits ? particle : null;
  }
  for (let child = firstChild(particle); child; child = child!.next) {
    const leaf = findElementLeaf(child, beyond);
    if (leaf) return leaf;
  }
  return null;
}

function lastLeafOf(state: ParticleRecord): ParticleRecord {
  let last = state;
  while (state.term != Term.Root && !isLeaf(last) && firstChild(last)) {
    for (last = firstChild(last)!; last.next;) last = last.next!;
  }
  return last;
}

function jumpTo(leaf: ParticleRecord): void {
  const tally = after.draft(stateAfter(leaf), null).tally;
  if (leaf.parent.term == Term.All) addMember(tally, leaf);
  for (let particle = leaf; particle.term != Term.Root; particle = particle.parent) {
    if (isCounted(particle)) store<u32>(tally + (particle.slot << 2), 1);
  }
  after.keepDraft();
}

/** Puts the particles that could come next into the report, and where they lead into `after`. */
function describeExpected(frame: Frame): void {
  seek(null, Namespace.Any);
  advance(frame, before);
  report.expected = matchedLeaves.start;
  report.expectedCount = matchedLeaves.length >> 2;
}

/** Whether the content may end here. If not, the report says what is missing. */
export function checkContentEnd(frame: Frame): bool {
  if (frame.point.canEnd(frame.tally)) return true;
  const longGuard = frame.point.longEndGuard;
  if (longGuard && guardsAllow(longGuard, contentMemoryOf(frame).tally)) return true;
  // Text in the place of all its children is one mistake, and has been reported.
  if (frame.flags & FrameFlag.Faulted && frame.point.state == frame.type.model) return true;
  loadConfigurations(frame, before);
  if (before.canEnd || (skipEarlyChild(frame) && between.canEnd)) return true;
  describeExpected(frame);
  omitCompleteMembers(before.at(0).tally);
  return false;
}

/** A member of `xs:all` that has come often enough is not what is missing, though it may come again. */
function omitCompleteMembers(tally: usize): void {
  report.expectedCount = 0;
  for (let p = matchedLeaves.start; p < matchedLeaves.end; p += 4) {
    const leaf = load<ParticleRecord>(p);
    if (leaf.parent.term == Term.All && isCompleteMember(tally, leaf)) continue;
    store<ParticleRecord>(matchedLeaves.start + (report.expectedCount++ << 2), leaf);
  }
}

/** The fast path keeps no count of an optional member that repeats. */
function isCompleteMember(tally: usize, member: ParticleRecord): bool {
  if (member.maxOccurs > 1 && isNullable(member)) return true;
  return countOfMember(tally, member) >= max(member.minOccurs, 1);
}
