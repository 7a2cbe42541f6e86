import type { FileSystem } from '../load/host.js';
import type { Limits } from '../xml/limits.js';

/** What differs between Node, browsers and Workers. Each entry of the package supplies one. */
export interface Runtime {
  coreModule: () => WebAssembly.Module | Promise<WebAssembly.Module>;
  saxModule: () => WebAssembly.Module | Promise<WebAssembly.Module>;
  fileSystem?: FileSystem;
  /** In place of the usual defaults. */
  limits?: Limits;
}

let current: Runtime;
let given: Runtime | undefined;

/** Each module is asked for once, when it is first needed, however many entries supply the runtime. */
export function useRuntime(supplied: Runtime): void {
  if (supplied === given) return;
  given = supplied;
  const { coreModule, saxModule, ...rest } = supplied;
  current = { coreModule: once(coreModule), saxModule: once(saxModule), ...rest };
}

export function runtime(): Runtime {
  return current;
}

/** A failure is not remembered, so the next call tries again. */
function once<T>(make: () => T | Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  const forget = (error: unknown) => {
    made = undefined;
    throw error;
  };
  return () => {
    made ??= Promise.resolve().then(make).catch(forget);
    return made;
  };
}
