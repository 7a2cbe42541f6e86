/**
 * Nearly every key in a mapping is the local name of its component, which the notes have already. A bundle stores
 * such a key as the empty string, which no real key is.
 */
import type { DataMapping } from '../data/mapping.js';
import type { Note } from '../model/notes.js';

type Notes = readonly (Note | null)[];

/** It changes the mapping, which must be plain JSON. */
export function dropImpliedKeys(mapping: DataMapping, notes: Notes): DataMapping {
  return replaceKeys(mapping, notes, (key, localName) => (key === localName ? '' : key));
}

export function restoreImpliedKeys(mapping: DataMapping, notes: Notes): DataMapping {
  return replaceKeys(mapping, notes, (key, localName) => key || localName!);
}

function replaceKeys(
  mapping: DataMapping,
  notes: Notes,
  replace: (key: string, localName: string | undefined) => string,
): DataMapping {
  const keyFor = (key: string, index: number) => {
    const note = notes[index];
    return replace(key, note && 'name' in note ? note.name?.localName : undefined);
  };
  for (const root of mapping.roots) root[0] = keyFor(...root);
  for (const [index, type] of Object.entries(mapping.types)) {
    if (type.key !== undefined) type.key = keyFor(type.key, Number(index));
    for (const attribute of type.attributes ?? []) attribute[0] = keyFor(...attribute);
    for (const field of type.fields ?? []) field.key = keyFor(field.key, field.element ?? 0);
  }
  return mapping;
}
