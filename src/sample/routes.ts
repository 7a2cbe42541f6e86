/** Ways down through optional content, to something that an identity constraint or an IDREF needs. */
import type {
  AttributeUse,
  ElementDeclaration,
  IdentityExpression,
  IdentityPath,
  NameTest,
  Term,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import type { QName } from '../model/names.js';
import { contentParticle, isModelGroup } from '../model/particles.js';
import { valueTypeOf } from '../model/content.js';
import { isIdType } from '../model/simple-types.js';
import type { Costs, Form } from './costs.js';

export interface Route {
  readonly steps: readonly Form[];
  /** Of the last step's element. */
  readonly attribute?: AttributeUse;
}

export function passes(name: QName, { namespace, localName }: NameTest): boolean {
  return (namespace ?? name.namespace) === name.namespace && (localName ?? name.localName) === name.localName;
}

/** Whether the path, followed from the element that has `names` below it, ends at the last of them. */
export function matchesPath({ descendant, steps }: IdentityPath, names: readonly QName[]): boolean {
  const skipped = names.length - steps.length;
  if (descendant ? skipped < 0 : skipped !== 0) return false;
  return steps.every((step, index) => passes(names[skipped + index]!, step));
}

export class Router {
  private readonly formsInTerms = new Map<Term, ReadonlySet<Form>>();

  constructor(private readonly costs: Costs) {}

  /** The elements that may appear directly in a term and can be completed. */
  formsIn(term: Term): ReadonlySet<Form> {
    let forms = this.formsInTerms.get(term);
    if (!forms) {
      const parts = isModelGroup(term)
        ? term.particles.flatMap(({ term }) => [...this.formsIn(term)])
        : this.viable(term);
      this.formsInTerms.set(term, (forms = new Set(this.costs.ofTerm(term) < Infinity ? parts : [])));
    }
    return forms;
  }

  /** To what a selector or a field selects. */
  toSelection(from: TypeDefinition, { paths }: IdentityExpression): Route | undefined {
    for (const path of paths) {
      const route = this.search(from, path, (type) => {
        if (!path.attribute) return {};
        const attribute = attributesOf(type).find(({ declaration }) =>
          passes(declaration.name, path.attribute!),
        );
        return attribute && { attribute };
      });
      if (route) return route;
    }
    return undefined;
  }

  toId(from: TypeDefinition): Route | undefined {
    return this.search(from, { descendant: true, steps: [] }, (type) => {
      const attribute = attributesOf(type).find(({ declaration }) => isIdType(declaration.type));
      const valueType = valueTypeOf(type);
      return attribute ? { attribute } : valueType && isIdType(valueType) ? {} : undefined;
    });
  }

  private viable(term: ElementDeclaration | Wildcard): Form[] {
    return this.costs.formsOf(term).filter((form) => !form.nil && this.costs.ofForm(form) < Infinity);
  }

  /** Breadth first, over pairs of a type and the number of the path's steps that lead to it. */
  private search(
    from: TypeDefinition,
    { descendant, steps: tests }: IdentityPath,
    arrive: (type: TypeDefinition) => Omit<Route, 'steps'> | undefined,
  ): Route | undefined {
    const seen = [...tests, undefined].map(() => new Set<TypeDefinition>());
    const queue = [{ type: from, passed: 0, steps: [] as Form[] }];
    for (const { type, passed, steps } of queue) {
      const end = passed === tests.length && arrive(type);
      if (end) return { steps, ...end };
      const particle = type.kind === 'complexType' ? contentParticle(type.content) : undefined;
      for (const form of particle ? this.formsIn(particle.term) : []) {
        const enter = (passed: number) => {
          if (!seen[passed]!.has(form.type)) queue.push({ type: form.type, passed, steps: [...steps, form] });
          seen[passed]!.add(form.type);
        };
        if (passed < tests.length && passes(form.declaration.name, tests[passed]!)) enter(passed + 1);
        if (descendant && passed === 0) enter(0);
      }
    }
    return undefined;
  }
}

function attributesOf(type: TypeDefinition): readonly AttributeUse[] {
  return type.kind === 'complexType' ? type.attributeUses : [];
}
