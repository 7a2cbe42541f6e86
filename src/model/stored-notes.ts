/**
 * Notes as they go into JSON, for the cache or a bundle. Types share the enumeration that they inherit, and JSON
 * would repeat it for each. So only the first note keeps the values, and the others have that note's number.
 */
import type { Note, SimpleTypeNote } from './notes.js';

export type StoredNote = Note | null | (Omit<SimpleTypeNote, 'enumeration'> & { enumeration: number });

export function toStoredNotes(notes: readonly (Note | null)[]): StoredNote[] {
  const firstNotes = new Map<readonly string[], number>();
  return notes.map((note, number) => {
    if (note?.kind !== 'simpleType' || !note.enumeration) return note;
    const first = firstNotes.get(note.enumeration);
    if (first !== undefined) return { ...note, enumeration: first };
    firstNotes.set(note.enumeration, number);
    return note;
  });
}

export function fromStoredNotes(stored: readonly StoredNote[]): (Note | null)[] {
  return stored.map((note) => {
    if (note?.kind !== 'simpleType' || typeof note.enumeration !== 'number') return note as Note | null;
    const { enumeration } = stored[note.enumeration] as SimpleTypeNote;
    return { ...note, enumeration };
  });
}
