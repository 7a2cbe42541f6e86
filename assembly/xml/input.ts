/** What the scanners are reading: the window, or the replacement text of an entity. */
import { byteAt } from '../memory/bytes';
import { Char } from './characters';

/** What a scanner returns instead of an address when its token does not end before the input does. */
export const NEED_MORE: usize = 0;

/** Stands at the end of the input. It stops every scan, and no token starts with it. */
export const SENTINEL: u16 = u16(Char.LessThan);

/** Tokens that may be of any length, and so are consumed piece by piece. */
export const enum Section {
  None,
  Comment,
  Cdata,
  Instruction,
}

@unmanaged
class Input {
  /** Where the sentinel is. */
  end: usize;
  /** Nothing follows `end`. */
  final: bool;
  section: Section;
  /** Inside an entity: the outermost reference, which is where faults are placed. */
  reference: usize;
  /** The byte-order mark and the XML declaration can come no more. */
  started: bool;
  standalone: bool;
  isXml11: bool;
  /**
   * XML 1.1 lets references stand for control characters, which the quick tests take for white space. From the
   * first of them on, and after a DOCTYPE that might declare some, those tests are not used.
   */
  mayHaveControls: bool;
  sawDoctype: bool;
}

export const input = changetype<Input>(memory.data(offsetof<Input>(), 8));

export function resetInput(): void {
  input.final = input.started = input.standalone = input.sawDoctype = false;
  input.isXml11 = input.mayHaveControls = false;
  input.section = Section.None;
  input.reference = 0;
}

/**
 * The place in the document that stands for an address in the input.
 * @inline
 */
export function placeOf(address: usize): usize {
  return input.reference ? input.reference : address;
}

/** Whether the input ends in what could be the start of some text. */
export function endsInside(p: usize, text: string): bool {
  const length = i32(input.end - p);
  if (length >= text.length) return false;
  for (let i = 0; i < length; i++) if (byteAt(p + i) != text.charCodeAt(i)) return false;
  return true;
}
