/** Sample documents: model ─ grow ─▶ tree ─ repair ─▶ tree ─ print ─▶ XML, which the core must then accept. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Locale } from '../diagnostics/locale.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { anyType } from '../model/builtins.js';
import type { ElementDeclaration, SchemaModel } from '../model/components.js';
import { lookUpType } from '../model/look-up.js';
import { clarkName } from '../model/names.js';
import type { Engine } from '../validate/engine.js';
import { findRoot } from '../validate/options.js';
import { AlternativeSelector } from './alternatives.js';
import { AssertionRepair, isFailedAssertion, type Faults } from './assertions.js';
import { Costs, madeUpElement } from './costs.js';
import { Grower, type Need, type Toolkit } from './grow.js';
import { IdentityRepair, namesIn } from './identity.js';
import { findObstacle, diagnosticAt } from './obstacles.js';
import { printSample, type PrintedSample } from './print.js';
import { Random } from './random.js';
import { likeliestRoot } from './root.js';
import { Router } from './routes.js';
import { descendantsOf, slotsOf, type SampleElement } from './tree.js';
import { ValueSampler, type PreferredTexts, type ValueChecker } from './values/index.js';

/** The options of `Schema.sample`. */
export interface SampleOptions {
  /** A global element: `{namespace}name`, or a local name that is unique. The default is the likeliest. */
  root?: string;
  /** In place of `root`: a named type. The root is then a made-up `example` with an `xsi:type`. */
  type?: string;
  /** The same seed gives the same document. The default is 1. */
  seed?: number;
  /** `full`, the default, also shows what is optional; `minimal` has only what is required. */
  mode?: 'minimal' | 'full';
  /** The most optional elements and attributes that a full sample gets. The default is 1,000. */
  maxOptional?: number;
  /** The language of a `SampleError`. */
  locale?: Locale;
  /** @internal */
  preferred?: PreferredTexts;
}

/** No sample could be made. The diagnostics point at the cause in the schema. */
export class SampleError extends Error {
  override readonly name = 'SampleError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
  }
}

/** The most elements in a sample, of the required and of the optional kind. */
const MAX_ELEMENTS = 200_000;

/** The work that one try may spend on assertions, in lines validated. Each validation counts for some more. */
const ASSERTION_EFFORT = 100_000;
const VALIDATION_EFFORT = 300;

export class Sampler {
  private readonly tools: Toolkit;

  constructor(
    private readonly model: SchemaModel,
    checker: ValueChecker,
    private readonly engine: Engine,
    preferred?: PreferredTexts,
  ) {
    const notations = [...model.notations.values()].map(({ name }) => name);
    const values = new ValueSampler(checker, notations, preferred);
    const costs = new Costs(model, values);
    this.tools = { values, costs, router: new Router(costs) };
  }

  sample(options: SampleOptions): string {
    const { seed = 1, mode = 'full', maxOptional = 1000 } = options;
    if (!Number.isSafeInteger(seed)) throw new RangeError(`seed must be a whole number, but it is ${seed}.`);
    if (mode !== 'full' && mode !== 'minimal') {
      throw new RangeError(`mode must be 'minimal' or 'full', but it is '${String(mode)}'.`);
    }
    if (!Number.isInteger(maxOptional) || maxOptional < 0 || maxOptional > MAX_ELEMENTS) {
      throw new RangeError(
        `maxOptional must be a whole number from 0 to ${MAX_ELEMENTS}, but it is ${maxOptional}.`,
      );
    }
    const root = this.rootOf(options);
    const made = root
      ? this.make(root, new Random(seed), mode === 'full' ? maxOptional : 0)
      : diagnosticAt({}, 'sample-impossible/no-elements');
    if (typeof made === 'string') return made;
    throw new SampleError([renderDiagnostic(made, this.engine.localeOf(options))]);
  }

  private rootOf({ root, type }: SampleOptions): ElementDeclaration | undefined {
    if (root !== undefined && type !== undefined) throw new RangeError('Give either root or type.');
    if (type !== undefined) return this.rootOfType(type);
    if (root === undefined) return likeliestRoot(this.model);
    return this.model.elements.get(clarkName(findRoot(this.engine.compiled.notes.roots, root).name));
  }

  private rootOfType(name: string): ElementDeclaration {
    const type = lookUpType(this.model, name);
    if (!type || type.builtIn) throw new RangeError(`The schema defines no type '${name}'.`);
    const element = madeUpElement(this.model, type.name!.namespace, 'example');
    return { ...element, type, position: type.position };
  }

  private make(root: ElementDeclaration, random: Random, allowance: number): string | DiagnosticDraft {
    const { costs, values } = this.tools;
    const element = root.name.localName;
    // To a validator a made-up root is of any type, so it must name its own.
    const declaration = this.model.elements.has(clarkName(root.name)) ? root : { ...root, type: anyType };
    const forms = costs.ownFormsOf(root).map((form) => ({ ...form, declaration }));
    const cost = forms.reduce((least, form) => Math.min(least, costs.ofForm(form)), Infinity);
    if (cost === Infinity) return findObstacle(root, costs);
    if (cost > MAX_ELEMENTS)
      return diagnosticAt(root, 'limit-sample-size', { element, count: cost, limit: MAX_ELEMENTS });

    const needs = new Set<Need>();
    let reason: DiagnosticDraft | undefined;
    for (const spare of allowances(allowance)) {
      const alternatives = new AlternativeSelector(this.engine, values, random);
      const grower = new Grower(this.tools, random, needs, alternatives, spare);
      const tree = grower.grow(forms);
      const identity = new IdentityRepair(values, random, needs);
      identity.repair(tree);
      if (this.engine.xpath) {
        const assertions = new AssertionRepair(this.tools, grower, random, this.faultFinder(tree));
        assertions.repair();
        // What has been added may clash with a key, and mending that may break an assertion again.
        identity.repair(tree);
        assertions.repair();
      }
      const { xml } = this.print(tree);
      [reason] = this.engine.run(xml, { maxErrors: 1 }).diagnostics;
      if (!reason) return xml;
    }
    return describeFailure(root, reason!);
  }

  private print(tree: SampleElement): PrintedSample {
    const slots = descendantsOf(tree).flatMap(slotsOf);
    return printSample(
      tree,
      new Set(slots.flatMap(({ value }) => namesIn(this.tools.values, value, 'ENTITY'))),
    );
  }

  private faultFinder(tree: SampleElement): () => Faults | undefined {
    let effort = 0;
    return () => {
      if (effort > ASSERTION_EFFORT) return undefined;
      const { xml, elementsByLine } = this.print(tree);
      effort += VALIDATION_EFFORT + elementsByLine.length;
      const faults: Faults = new Map();
      for (const draft of this.engine.run(xml, { maxErrors: Infinity }).diagnostics) {
        const element = elementsByLine[draft.position.line - 1] ?? tree;
        faults.set(element, [...(faults.get(element) ?? []), draft]);
      }
      return faults;
    };
  }
}

/** `reason` is the first fault of the last try. */
function describeFailure(root: ElementDeclaration, reason: DiagnosticDraft): DiagnosticDraft {
  const { path, params, related } = reason;
  if (isFailedAssertion(reason)) {
    const assertion = related?.[0] ?? root;
    return {
      ...diagnosticAt(assertion, 'sample-not-found/assertion', {
        element: params!.subject!,
        test: params!.test!,
      }),
      path,
    };
  }
  return { ...diagnosticAt(root, 'sample-not-found', { element: root.name.localName, reason }), path };
}

/** The allowance for each try: what was asked for, then less, then a little to get round a dead end. */
function allowances(asked: number): number[] {
  return [asked, asked >> 2, 0, 8, 64].flatMap((spare) => [spare, spare, spare, spare]);
}
