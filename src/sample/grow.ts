/**
 * Grows a tree that fits the content models. It goes level by level, and pays for everything optional out
 * of one allowance, so what a large schema loses is its deepest detail.
 */
import { soapArrayOf, type SoapArray } from '../data/shape/soap-arrays.js';
import { anyType, builtInSimpleType } from '../model/builtins.js';
import type {
  ComplexType,
  ElementDeclaration,
  IdentityConstraint,
  Literal,
  Particle,
  SimpleType,
  Term,
  ValueConstraint,
} from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { parseClarkName, type QName } from '../model/names.js';
import { contentParticle, isModelGroup } from '../model/particles.js';
import { nearestBuiltIn } from '../model/simple-types.js';
import type { AlternativeSelector } from './alternatives.js';
import type { Costs, Form } from './costs.js';
import type { Random } from './random.js';
import type { Route, Router } from './routes.js';
import { selectionsOf } from './selection.js';
import type { Extra, SampleElement } from './tree.js';
import type { ValueSampler } from './values/index.js';

/** What earlier trees lacked: a target for this key, any ID, or a type for this element that has a field. */
export type Need = IdentityConstraint | 'ID' | ElementDeclaration;

export interface Toolkit {
  readonly costs: Costs;
  readonly router: Router;
  readonly values: ValueSampler;
}

/** An element that has yet to be filled. */
interface Bud {
  readonly element: SampleElement;
  /** It gets only what is required. Repeats and recursions are lean, as the first has shown the rest. */
  readonly lean: boolean;
  /** Those that no child has taken yet. */
  routes: Route[];
  /** When it is grown again: the children that it should have and has not got yet, the most wanted first. */
  readonly wishes?: Form[];
}

/** Where in an element's content model the next child goes. */
interface Place {
  readonly bud: Bud;
  readonly extra: Extra | undefined;
  readonly lean: boolean;
}

/** Keys can demand content that demands more of the same, without end. */
const MAX_DEMANDED = 5000;

export class Grower {
  private readonly buds: Bud[] = [];
  private demanded = 0;

  /** `spare` is how many optional elements and attributes may be added. */
  constructor(
    private readonly tools: Toolkit,
    private readonly random: Random,
    private readonly needs: ReadonlySet<Need>,
    private readonly alternatives: AlternativeSelector,
    private spare: number,
  ) {}

  grow(forms: readonly Form[]): SampleElement {
    const form = this.retype(this.choose(forms, (form) => this.tools.costs.ofForm(form), false));
    const element = { ...form, parent: undefined, extra: undefined, attributes: [], children: [] };
    const route = this.needs.has('ID') ? this.tools.router.toId(form.type) : undefined;
    this.buds.push({ element, lean: false, routes: route ? [route] : [] });
    this.fillBuds();
    return element;
  }

  /** Gives a grown element more children, or one fewer, as far as its content model allows. The others stay. */
  regrow(element: SampleElement, added: readonly Form[], removed?: SampleElement): void {
    const particle = contentParticle((element.type as ComplexType).content)!;
    const forms = [...this.tools.router.formsIn(particle.term)];
    const kept = element.children.filter((child) => child !== removed);
    const wishes = [
      ...added,
      ...kept.flatMap((child) => forms.find((form) => haveSameType(form, child)) ?? []),
    ];
    this.spare = 0;
    element.children = [];
    this.addParticle(particle, {
      bud: { element, lean: true, routes: [], wishes },
      extra: undefined,
      lean: true,
    });

    const buds = this.buds.splice(0);
    element.children = buds.map((bud) => {
      const index = kept.findIndex((child) => haveSameType(child, bud.element));
      if (index >= 0) return Object.assign(kept.splice(index, 1)[0]!, { extra: bud.element.extra });
      this.buds.push(bud);
      return bud.element;
    });
    this.fillBuds();
  }

  private fillBuds(): void {
    for (const bud of this.buds) this.fill(bud);
    this.buds.length = 0;
  }

  private fill(bud: Bud): void {
    const { element, lean } = bud;
    this.addIdentityRoutes(bud);
    const array = soapArrayOf(element.type);
    // The optional attributes of a SOAP array would make it a reference, or only a part of one.
    this.addAttributes(array ? { ...bud, lean: true } : bud);
    if (array && !element.nil) addArrayType(element, array);
    if (element.selectedType) this.selectAlternative(bud);
    if (element.nil) return;

    const { type, declaration } = element;
    const constraint = declaration.valueConstraint;
    const content = type.kind === 'complexType' ? type.content : undefined;
    const particle = content && contentParticle(content);
    if (particle && !(constraint?.kind === 'fixed')) {
      const term = array?.anyName ? array.item : particle.term;
      this.addParticle({ ...particle, term }, { bud, extra: undefined, lean });
    }

    const showsText = type === anyType || (!lean && this.spare > 0 && element.children.length === 0);
    const hasText = content?.kind === 'mixed' && (showsText || constraint?.kind === 'fixed');
    const valueType = hasText ? builtInSimpleType('string') : valueTypeOf(type);
    const value = valueType && this.valueFor(declaration.name, valueType, constraint);
    if (!value) return;
    const fixed = constraint?.kind === 'fixed';
    element.text = { owner: element, name: declaration.name, value, fixed, optional: false, implied: false };
  }

  /** If no attributes are found that select its type, it takes the cheapest other type for which some are. */
  private selectAlternative(bud: Bud): void {
    const { element } = bud;
    const { costs } = this.tools;
    if (this.alternatives.select(element)) return;
    const others = costs
      .ownFormsOf(element.declaration)
      .filter((form) => form.selectedType !== element.selectedType);
    for (const form of this.random.rotate(others).sort((a, b) => costs.ofForm(a) - costs.ofForm(b))) {
      if (this.demanded + costs.ofForm(form) >= MAX_DEMANDED) return;
      this.demanded += costs.ofForm(form);
      Object.assign(element, form, { attributes: [] });
      this.addAttributes(bud);
      if (this.alternatives.select(element)) return;
    }
  }

  /** A key needs its fields, and a key that is referred to needs a target. */
  private addIdentityRoutes({ element, routes }: Bud): void {
    const selectors = element.declaration.identityConstraints
      .filter((constraint) => this.needs.has(constraint))
      .map(({ selector }) => selector);
    const fields = selectionsOf(element)
      .filter(({ constraint }) => constraint.kind === 'key' || this.needs.has(constraint))
      .flatMap(({ constraint }) => constraint.fields);
    for (const expression of [...selectors, ...fields]) {
      const route = this.tools.router.toSelection(element.type, expression);
      if (!route || (route.steps.length && this.demanded >= MAX_DEMANDED)) continue;
      routes.push(route);
      for (const form of route.steps) this.demanded += this.tools.costs.ofForm(form);
    }
  }

  private addAttributes({ element, lean, routes }: Bud): void {
    if (element.type.kind === 'simpleType') return;
    for (const use of element.type.attributeUses) {
      const { declaration, required, valueConstraint } = use;
      const { name, type } = declaration;
      const isNeeded = required || routes.some(({ steps, attribute }) => !steps.length && attribute === use);
      const isWritten = isNeeded || (!lean && !needsDoctype(type) && this.pay(1));
      const value = (isWritten || valueConstraint) && this.valueFor(name, type, valueConstraint);
      if (!value) continue;
      element.attributes.push({
        owner: element,
        name,
        value,
        fixed: valueConstraint?.kind === 'fixed',
        optional: !required && !valueConstraint,
        implied: !isWritten,
      });
    }
  }

  private valueFor(name: QName, type: SimpleType, constraint?: ValueConstraint): Literal | undefined {
    const { values } = this.tools;
    const preset = constraint && { ...constraint, type };
    if (preset && values.isValid(preset)) return values.detach(preset);
    return values.sample(type, { random: this.random, name: name.localName });
  }

  private addParticle({ term, minOccurs, maxOccurs }: Particle, place: Place): void {
    const cost = this.tools.costs.ofTerm(term);
    // Occurrences that may be empty need not be counted out.
    const required = cost === 0 ? 0 : minOccurs;
    const branches = term.kind === 'choice' && maxOccurs > 1 ? this.random.rotate(term.particles) : [];
    const shown = place.lean || term.kind === 'wildcard' ? 0 : Math.max(branches.length, 2);
    for (let count = 0; count < maxOccurs; count++) {
      const pending = countPending(place.bud);
      const isWanted = count < required || this.isOnRoute(term, place) || this.wishIn(term, place);
      if (!isWanted && !(count < shown && this.spare > 0 && this.pay(cost))) break;
      const extra = count < required ? place.extra : { outer: place.extra };
      const lean = place.lean || count >= Math.max(branches.length, 1);
      this.addTerm(term, { ...place, extra, lean }, branches[count]);
      if (count >= Math.max(required, shown) && countPending(place.bud) === pending) break;
    }
  }

  private addTerm(term: Term, place: Place, branch?: Particle): void {
    const { costs } = this.tools;
    if (!isModelGroup(term)) {
      const forms = costs.formsOf(term);
      const routed = place.bud.routes.find(({ steps }) => forms.includes(steps[0]!))?.steps[0];
      const lean = place.lean || term.kind === 'wildcard';
      this.addElement(
        routed ?? this.wishIn(term, place) ?? this.choose(forms, (form) => costs.ofForm(form), lean),
        place,
      );
    } else if (term.kind === 'choice') {
      const wish = this.wishIn(term, place);
      const routed = term.particles.find((particle) =>
        wish ? this.tools.router.formsIn(particle.term).has(wish) : this.isOnRoute(particle.term, place),
      );
      const costOf = (particle: Particle) => costs.ofParticle(particle);
      this.addParticle(routed ?? this.choose(term.particles, costOf, place.lean, branch), place);
    } else {
      for (const particle of term.particles) this.addParticle(particle, place);
    }
  }

  private addElement(form: Form, { bud, extra, lean }: Place): void {
    const parent = bud.element;
    const element = { ...this.retype(form), parent, extra, attributes: [], children: [] };
    parent.children.push(element);
    if (bud.wishes?.includes(form)) bud.wishes.splice(bud.wishes.indexOf(form), 1);
    const taken = bud.routes.filter(({ steps }) => steps[0] === form);
    bud.routes = bud.routes.filter((route) => !taken.includes(route));
    const routes = taken.map((route) => ({ ...route, steps: route.steps.slice(1) }));
    this.buds.push({ element, lean: lean || (this.spare > 0 && isRecursion(element)), routes });
  }

  private retype(form: Form): Form {
    if (!this.needs.has(form.declaration)) return form;
    const { costs } = this.tools;
    const forms = costs
      .derivedTypesOf(form)
      .map((type) => ({ ...form, type }))
      .filter((other) => this.demanded + costs.ofForm(other) < MAX_DEMANDED);
    if (forms.length === 0) return form;
    const other = this.random.pick(forms);
    this.demanded += costs.ofForm(other);
    return other;
  }

  private isOnRoute(term: Term, { bud }: Place): boolean {
    return bud.routes.some(({ steps: [next] }) => next && this.tools.router.formsIn(term).has(next));
  }

  private wishIn(term: Term, { bud }: Place): Form | undefined {
    return bud.wishes?.find((form) => this.tools.router.formsIn(term).has(form));
  }

  /** Any option whose cost above the cheapest can be paid, and for a lean place one of the cheapest. */
  private choose<Option extends Form | Particle>(
    options: readonly Option[],
    costOf: (option: Option) => number,
    lean: boolean,
    preferred?: Option,
  ): Option {
    const least = options.reduce((least, option) => Math.min(least, costOf(option)), Infinity);
    const affordable = options.filter(
      (option) => costOf(option) - least <= (lean || showsLittle(option) ? 0 : this.spare),
    );
    const telling = affordable.filter((option) => !showsLittle(option));
    const chosen =
      preferred && telling.includes(preferred)
        ? preferred
        : this.random.pick(telling.length ? telling : affordable);
    this.pay(costOf(chosen) - least);
    return chosen;
  }

  private pay(cost: number): boolean {
    if (cost > this.spare) return false;
    this.spare -= cost;
    return true;
  }
}

/** It asserts no count, since items may yet be taken away. */
function addArrayType(element: SampleElement, { use, arrayType }: SoapArray): void {
  const { name, type } = use.declaration;
  if (element.attributes.some((attribute) => attribute.name === name)) return;
  const { namespace, localName } = parseClarkName(arrayType);
  const text = namespace ? `items:${localName}` : localName;
  const value = { type, text, namespaces: new Map(namespace ? [['items', namespace]] : []) };
  element.attributes.push({ owner: element, name, value, fixed: true, optional: false, implied: false });
}

function countPending({ routes, wishes = [] }: Bud): number {
  return routes.length + wishes.length;
}

function haveSameType(a: Form, b: Form): boolean {
  return a.declaration === b.declaration && a.type === b.type;
}

function showsLittle(option: Form | Particle): boolean {
  return 'term' in option ? option.term.kind === 'wildcard' : option.nil;
}

function isRecursion({ type, parent }: SampleElement): boolean {
  while (parent && parent.type !== type) parent = parent.parent;
  return parent !== undefined;
}

function needsDoctype(type: SimpleType): boolean {
  return nearestBuiltIn(type.itemType ?? type).name!.localName === 'ENTITY';
}
