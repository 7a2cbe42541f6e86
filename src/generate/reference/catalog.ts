import type {
  AttributeDeclaration,
  ElementDeclaration,
  SchemaModel,
  TypeDefinition,
} from '../../model/components.js';
import { childrenOf, type Component } from '../../model/walk.js';

export type Subject = ElementDeclaration | AttributeDeclaration | TypeDefinition;

/** The components that have a page, and which of them use each. */
export class Catalog {
  readonly ids = new Map<Component, string>();
  readonly users = new Map<Component, Subject[]>();
  readonly subjects: Subject[];

  constructor({ elements, types, attributes }: SchemaModel) {
    const ownTypes = [...types.values()].filter((type) => !type.builtIn);
    this.subjects = [...elements.values(), ...ownTypes, ...attributes.values()];
    const counts = new Map<string, number>();
    for (const subject of this.subjects) {
      // A stem has no second hyphen, so a numbered name cannot meet another.
      const name = (subject.name?.localName ?? '').toLowerCase().replace(/[^a-z0-9]/g, '_');
      const stem = `${subject.kind.toLowerCase()}-${name.slice(0, 80)}`;
      const count = (counts.get(stem) ?? 0) + 1;
      counts.set(stem, count);
      this.ids.set(subject, count === 1 ? stem : `${stem}-${count}`);
      this.users.set(subject, []);
    }
    for (const subject of this.subjects) this.noteUses(subject);
  }

  private noteUses(user: Subject): void {
    const parts = new Set(referencesOf(user));
    for (const part of parts) {
      const users = this.users.get(part);
      if (users) users.push(user);
      else if (!('builtIn' in part && part.builtIn)) referencesOf(part).forEach((next) => parts.add(next));
    }
  }
}

function referencesOf(component: Component): Component[] {
  const base = 'base' in component && component.base ? [component.base] : [];
  return [...childrenOf(component), ...base];
}
