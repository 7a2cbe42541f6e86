/** The host's functions. None is called for an ordinary element or value. */
import { Report } from './layout/session';
import { TapeRecord } from './layout/tape';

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

// XSD 1.1's XPath runs in the host. Each of these may answer `OVER_LIMIT`.

export declare function readAssertionTape(tape: TapeRecord): i32;

/** Counts the assertions of a type that the element at the end of the tape fails. */
export declare function checkAssertions(tape: TapeRecord, type: u32): i32;

/** The index of the first alternative of an element that applies to the candidate on the tape, or else their count. */
export declare function chooseAlternative(tape: TapeRecord, element: u32): i32;

/** Zero if the value that these `Atom`s make up passes the assertions of a simple type. */
export declare function checkValueAssertions(type: u32, atoms: usize, count: u32): i32;
