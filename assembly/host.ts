/** The host's functions. None is called for an ordinary element or value. */
import { Report } from './layout/session';

/** Hands over a fault. The host unwinds the core if it wants no more. */
export declare function report(report: Report): void;

/** Unwinds the core. The next `begin` puts its state in order. */
export declare function stop(): void;

/**
 * Has the host parse a DOCTYPE and declare its entities and attributes.
 * Returns the offset of its first fault, or -1.
 */
export declare function readDoctype(text: usize, length: usize, standalone: bool): i32;

/** Rounds a numeral that is too long for exact arithmetic in 64 bits. */
export declare function roundNumeral(text: usize, length: usize, single: bool): f64;

/** Unwinds the core for good: memory cannot grow. */
export declare function outOfMemory(): void;
