/** Says why an element has no valid instance, by following what it requires down to a dead end. */
import type { Phrase, Problem } from '../../diagnostics/problem.js';
import type { Annotated, ElementDeclaration, Term, TypeDefinition } from '../../model/components.js';
import { valueTypeOf } from '../../model/content.js';
import { contentParticle } from '../../model/particles.js';
import type { Costs } from './costs.js';

/** For an element whose cost is infinite. */
export function findObstacle(root: ElementDeclaration, costs: Costs): Problem {
  const seen = new Set<TypeDefinition>();
  let path = '';
  let element = root.name.localName;
  const problem = (key: Phrase['key'], where: Annotated, params?: Phrase['params']): Problem => ({
    ...problemAt(where.position ? where : root, key, { element, ...params }),
    path,
  });

  for (let term: Term = root; ;) {
    if (term.kind === 'wildcard') return problem('sample-impossible/wildcard', term);
    if (term.kind !== 'element') {
      const blocked: Term | undefined = term.particles.find(
        (part) => costs.ofParticle(part) === Infinity,
      )?.term;
      if (!blocked) return problem('sample-impossible/choice', term);
      term = blocked;
      continue;
    }
    element = term.name.localName;
    path += `/${element}`;
    const substitutes = term.substitutes.map(({ name }) => name.localName);
    if (term === root && term.abstract && substitutes.length && seen.size === 0) {
      return problem('sample-impossible/abstract-root', term, { substitutes });
    }
    const [form] = costs.formsOf(term);
    if (!form) return problem(`sample-impossible/abstract-${term.abstract ? 'element' : 'type'}`, term);
    const type: TypeDefinition = form.type;
    const attribute = costs.impossibleAttribute(type)?.declaration;
    if (attribute)
      return problem('sample-no-value/attribute', attribute, { attribute: attribute.name.localName });
    if (type.kind === 'simpleType' || valueTypeOf(type)) return problem('sample-no-value', term);
    if (seen.has(type)) return problem('sample-impossible/recursion', term);
    seen.add(type);
    term = contentParticle(type.content)!.term;
  }
}

export function problemAt({ position }: Annotated, key: Phrase['key'], params?: Phrase['params']): Problem {
  return { key, params, position: position ?? { line: 1, column: 1, offset: 0 } };
}
