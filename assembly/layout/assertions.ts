/**
 * The assertion tape: what XSD 1.1's XPath may see. That is each element whose type has assertions, with all
 * that it holds, and the attributes that type alternatives test.
 *
 * Every event is three words: its code, a number, and the length in UTF-16 units of the next piece of the text.
 *
 * An element is: Start, Namespace*, an Attribute and a value for each attribute, then Nil or a value or any
 * mixture of elements and Text, then End. A value is an Atom, or Items and that many Atoms, or Invalid.
 * A Name may come before any event that has a name.
 */
export const enum AssertionEvent {
  /** The number that this name has from now on; the name as written, a space and the namespace name */
  Name,
  /** The number of its name. */
  Start,
  /** After a Start: the note of its type. */
  Type,
  /** The prefix, a space and the namespace name */
  Namespace,
  /** The number of its name */
  Attribute,
  /** The note of the atomic type that accepted it, or zero if it is untyped; its normalised text */
  Atom,
  /** The note of a declaration. The next value is its default, whose prefixes are the schema's. */
  Default,
  /** Their count */
  Items,
  /** The text as written */
  Invalid,
  Nil,
  /** A piece of mixed content */
  Text,
  End,
  /** An element starts that may have inheritable attributes. */
  OpenInheritance,
  /** The number of an attribute's name; its value */
  Inheritable,
  CloseInheritance,
  /** The number of the name of an element that has alternatives. Its attributes follow, as Inheritable. */
  Candidate,
}

/** What the host answers when evaluation has run into a limit. */
export const OVER_LIMIT: i32 = -1;
