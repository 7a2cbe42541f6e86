/**
 * The tape: what the core has matched, for decoding. It is a run of words and a run of text. Each event is
 * its code and the words listed here. A word in quotes is the length, in UTF-16 units, of the next piece
 * of the text. An event never straddles two tapes.
 * A `Default` may come before an element's value. The prefixes in a default are the schema's, not the
 * document's.
 *
 * An element is: Namespace*, Name?, Position?, Start, then (Name?, Position?, Attribute, a value) for each
 * attribute, then a value or else any mixture of elements and Text, then End.
 * A value is one Atom, or Items and that many Atoms, or Invalid. A nil element has none.
 */
export const enum Event {
  /** element note (zero if undeclared), type note, ordinal of the leaf particle (or -1), `StartFlag`s */
  Start,
  End,
  /** attribute note (zero if undeclared or not allowed), 1 if it is a default and was not written */
  Attribute,
  /** the note of the atomic type that accepted it, "its normalised text" */
  Atom,
  /** count */
  Items,
  /** "the text as written" */
  Invalid,
  /** The value that follows is the element's default, and the element was empty. */
  Default,
  /** "a piece of mixed content, or of content that has a fault"; adjacent pieces belong together */
  Text,
  /** "prefix", "namespace name": declared on the element that follows */
  Namespace,
  /** "qualified name as written", "namespace name": of what follows, if no declaration in the type names it */
  Name,
  /** the six words of a `Position`: of what follows, with `Mode.TapePositions` */
  Position,
}

export const enum StartFlag {
  Nil = 1,
  /** Its type is not the declared one: `xsi:type` names another, or after a fault it is `xs:anyType`. */
  Retyped = 2,
}

/** Where the tape lies. */
export class TapeRecord {
  words: u32 = 0;
  wordCount: u32 = 0;
  text: u32 = 0;
  textLength: u32 = 0;
}
