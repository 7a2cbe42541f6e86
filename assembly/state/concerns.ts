/**
 * The inner loop takes an element or an attribute only if nothing else is concerned with it. Each step has a set
 * of concerns, and must have none of those that are live. Most bits stand for a path of identity constraints
 * that starts with `.//`: a step has them all, until it has been seen to mean nothing to a path.
 */
export const enum Concern {
  /** It is always live, for steps that are more than the inner loop can do. */
  Always = 1,
  /** It is always live too, for steps that have variants or very long names, and for attributes with a prefix. */
  CloserLook = 2,
  FirstPath = 4,
  /** Stands for all the paths that come when the bits are used up, so no step loses it. */
  OtherPaths = 1 << 30,
}

export const ALWAYS_LIVE: u32 = Concern.Always | Concern.CloserLook;
export const ANY_PATH: u32 = ~ALWAYS_LIVE;

@unmanaged
class Concerns {
  live: u32;

  @inline get hasLivePaths(): bool {
    return this.live != ALWAYS_LIVE;
  }

  /** Those of a step's concerns that are left when the live paths have passed over it. */
  @inline withoutLivePaths(concerns: u32): u32 {
    return concerns & (~this.live | ALWAYS_LIVE | Concern.OtherPaths);
  }
}

export const concerns = changetype<Concerns>(memory.data(offsetof<Concerns>()));
