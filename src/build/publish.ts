/** The last step of building, which waits until someone asks for a component, since validation needs none of it. */
import type { Annotated } from '../model/components.js';
import { freezeDeeply } from '../model/freeze.js';
import { characterData } from '../xml/markup.js';
import type { Writable } from './node.js';

/** Gives all that `root` reaches the text of its documentation, and freezes it. */
export function publish<Root extends object>(root: Root): Root {
  return freezeDeeply(root, addDocumentation);
}

function addDocumentation(component: Writable<Annotated>): void {
  if (!component.documentationMarkup) return;
  const texts = component.documentationMarkup.map((markup) => characterData(markup).trim());
  component.documentationMarkup = component.documentationMarkup.filter((_, index) => texts[index]);
  component.documentation = texts.filter(Boolean).join('\n\n') || undefined;
}
