/** Says why an element has no valid instance, by following what it requires down to a dead end. */
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import type { Annotated, ElementDeclaration, Term, TypeDefinition } from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { selectableTypesOf } from '../model/derivation.js';
import { contentParticle } from '../model/particles.js';
import type { Costs } from './costs.js';

/** For an element whose cost is infinite. */
export function findObstacle(root: ElementDeclaration, costs: Costs): DiagnosticDraft {
  const seen = new Set<TypeDefinition>();
  let path = '';
  let element = root.name.localName;
  const draft = (
    key: MessageDraft['key'],
    where: Annotated,
    params?: MessageDraft['params'],
  ): DiagnosticDraft => ({
    ...diagnosticAt(where.position ? where : root, key, { element, ...params }),
    path,
  });

  for (let term: Term = root; ;) {
    if (term.kind === 'wildcard') return draft('sample-impossible/wildcard', term);
    if (term.kind !== 'element') {
      const blocked: Term | undefined = term.particles.find(
        (part) => costs.ofParticle(part) === Infinity,
      )?.term;
      if (!blocked) return draft('sample-impossible/choice', term);
      term = blocked;
      continue;
    }
    element = term.name.localName;
    path += `/${element}`;
    const substitutes = term.substitutes.map(({ name }) => name.localName);
    if (term === root && term.abstract && substitutes.length && seen.size === 0) {
      return draft('sample-impossible/abstract-root', term, { substitutes });
    }
    const [form] = costs.formsOf(term);
    if (selectableTypesOf(term).length === 0) return draft('sample-impossible/error', term);
    if (!form) return draft(`sample-impossible/abstract-${term.abstract ? 'element' : 'type'}`, term);
    const type: TypeDefinition = form.type;
    const attribute = costs.impossibleAttribute(type)?.declaration;
    const valueType = attribute?.type ?? valueTypeOf(type);
    const test = valueType && costs.values.unmetAssertion(valueType);
    if (attribute) {
      const params = { attribute: attribute.name.localName, test: test ?? '' };
      return draft(
        test ? 'sample-no-value/attribute-assertion' : 'sample-no-value/attribute',
        attribute,
        params,
      );
    }
    if (test) return draft('sample-no-value/assertion', term, { test });
    if (type.kind === 'simpleType' || valueType) return draft('sample-no-value', term);
    if (seen.has(type)) return draft('sample-impossible/recursion', term);
    seen.add(type);
    term = contentParticle(type.content)!.term;
  }
}

export function diagnosticAt(
  { position }: Annotated,
  key: MessageDraft['key'],
  params?: MessageDraft['params'],
): DiagnosticDraft {
  return { key, params, position: position ?? { line: 1, column: 1, offset: 0 } };
}
