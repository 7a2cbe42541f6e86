/**
 * The node tape: a document as XPath sees it, whatever the schema makes of it. Unlike the tape of
 * `tape.ts` it has all white space, comments and processing instructions, and its values are as written.
 *
 * It is a run of words and a run of text. Each event is its code and the words listed here. A word in quotes
 * is the length, in UTF-16 units, of the next piece of the text. An offset is in bytes of the document,
 * modulo 2^32. An event never straddles two tapes.
 *
 * An element is: Start, Namespace*, Attribute*, its children, End. A Name may come before any Start or
 * Attribute.
 */
export const enum NodeEvent {
  /** the number of its name, offset */
  Start,
  End,
  /** offset, "text"; adjacent pieces are one node */
  Text,
  /** the number of its name, offset, "value" */
  Attribute,
  /** "prefix", "namespace name" */
  Namespace,
  /** "qualified name as written", "namespace name": these get the next number, counting from zero */
  Name,
  /** offset, "text", whose line ends are as written */
  Comment,
  /** offset, "target and text", whose line ends are as written */
  Instruction,
}
