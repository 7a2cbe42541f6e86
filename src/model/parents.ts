/** What each component is written in. Declarations and anonymous types know; the rest is worked out here. */
import type { AttributeGroupDefinition, SchemaModel } from './components.js';
import { derivationChain } from './derivation.js';
import { childrenOf, globalsOf, walk, type Component } from './walk.js';

const UNNAMED = new Set([
  'particle',
  'sequence',
  'choice',
  'all',
  'wildcard',
  'attributeUse',
  'assertion',
  'alternative',
]);

export class Parents {
  private readonly owners = new Map<Component, Component>();

  /** Groups and base types share their parts with those that use them, so they claim them first. */
  constructor(model: SchemaModel) {
    const components = [...walk(globalsOf(model))];
    for (const group of components) {
      if ('definition' in group && group.definition) this.owners.set(group, group.definition);
    }
    for (const group of model.groups.values()) this.claimParts(group);
    const lastFirst = [...model.attributeGroups.values()].sort((a, b) => offsetOf(b) - offsetOf(a));
    for (const group of lastFirst) {
      for (const part of childrenOf(group)) if (follows(part, group)) this.claim(part, group);
    }
    for (const element of components) if (element.kind === 'element') this.claimParts(element);
    components
      .filter((component) => component.kind === 'complexType' || component.kind === 'simpleType')
      .map((type) => ({ type, depth: derivationChain(type).length }))
      .sort((a, b) => a.depth - b.depth)
      .forEach(({ type }) => this.claimParts(type));
  }

  /** Nothing for a global component. */
  of(component: Component): Component | undefined {
    return 'parent' in component ? component.parent : this.owners.get(component);
  }

  private claimParts(whole: Component): void {
    for (const part of childrenOf(whole)) {
      if (UNNAMED.has(part.kind) && this.claim(part, whole)) this.claimParts(part);
    }
  }

  private claim(part: Component, owner: Component): boolean {
    if (!this.owners.has(part)) this.owners.set(part, owner);
    return this.owners.get(part) === owner;
  }
}

function offsetOf({ position }: Component): number {
  return position?.offset ?? 0;
}

function follows(part: Component, group: AttributeGroupDefinition): boolean {
  return part.position?.file === group.position?.file && offsetOf(part) >= offsetOf(group);
}
