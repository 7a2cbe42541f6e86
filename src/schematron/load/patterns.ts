/** Reads patterns, with their abstract patterns and abstract rules expanded. */
import { XML_NAMESPACE } from '../../model/names.js';
import { tolerated } from '../messages.js';
import type { Assertion, Detail, Pattern, Rule, Variable } from '../model.js';
import { InstructionReader } from './instructions.js';
import { Parameters } from './parameters.js';
import type { SourceElement } from './source-element.js';

export interface PatternOptions {
  /** An abstract rule of another pattern may be extended, with a warning. */
  lax: boolean;
  /** Counts text that is used once more. False if there is too much by now. */
  count(length: number): boolean;
}

export const isAbstract = (element: SourceElement): boolean => element.token('abstract') === 'true';
export const isVariable = ({ tag }: SourceElement): boolean => tag === 'let' || tag === 'xsl:variable';
export const isDocumentation = ({ tag }: SourceElement): boolean => tag === 'title' || tag === 'p';

function byId(elements: readonly SourceElement[]): Map<string | undefined, SourceElement> {
  return new Map(elements.map((element) => [element.token('id'), element]));
}

const abstractRulesOf = (parent: SourceElement) => parent.childrenTagged('rule').filter(isAbstract);

function includedAbstractRules(pattern: SourceElement): SourceElement[] {
  return abstractRulesOf(pattern).filter(({ xml }) => xml.position.file !== pattern.xml.position.file);
}

/** What patterns refer to elsewhere in their schema. */
export class Definitions {
  readonly abstractPatterns;
  /** Any pattern may extend those in a `rules` element, and those that a pattern includes from a library. */
  readonly sharedRules;
  readonly allAbstractRules;
  readonly details;
  readonly variableNames = new Set<string>();

  constructor(schema: SourceElement) {
    const grandchildren = (parent: string, tag: string) =>
      schema.childrenTagged(parent).flatMap((child) => child.childrenTagged(tag));
    this.abstractPatterns = byId(schema.childrenTagged('pattern').filter(isAbstract));
    this.sharedRules = byId([
      ...schema.childrenTagged('pattern').flatMap(includedAbstractRules),
      ...grandchildren('rules', 'rule'),
    ]);
    this.allAbstractRules = byId(schema.childrenTagged('pattern').flatMap(abstractRulesOf));
    this.details = {
      diagnostics: byId(grandchildren('diagnostics', 'diagnostic')),
      properties: byId(grandchildren('properties', 'property')),
    };
    this.addVariableNames(schema);
  }

  private addVariableNames(element: SourceElement): void {
    if (isVariable(element)) this.variableNames.add(element.token('name') ?? '');
    for (const child of element.children) this.addVariableNames(child);
  }
}

export function readPattern(
  element: SourceElement,
  active: boolean,
  definitions: Definitions,
  options: PatternOptions,
): Pattern[] {
  const id = element.token('is-a');
  if (id === undefined)
    return [new PatternReader(element, Parameters.NONE, definitions, options).read(element, active)];

  const abstract = definitions.abstractPatterns.get(id);
  if (!abstract) {
    element.report({ key: 'schematron-reference/abstract-pattern', params: { id } }, 'is-a');
    return [];
  }
  const values = new Map<string, string>();
  // An abstract pattern's own parameters are defaults.
  for (const parameter of [abstract, element].flatMap((parent) => parent.childrenTagged('param'))) {
    const name = parameter.requiredToken('name');
    const value = parameter.attribute('value')?.value ?? parameter.requiredToken('value');
    if (name !== undefined && value !== undefined) values.set(name, value);
  }
  for (const child of element.children) {
    if (child.tag !== 'param' && !isDocumentation(child)) child.reportUnexpected(element);
  }
  const parameters = new Parameters(values, definitions.variableNames);
  return [new PatternReader(abstract, parameters, definitions, options).read(element, active)];
}

class PatternReader {
  private readonly instructions;
  private readonly abstractRules;

  /** `body` holds the rules. It is the pattern itself, or the abstract pattern that it is an instance of. */
  constructor(
    private readonly body: SourceElement,
    private readonly parameters: Parameters,
    private readonly definitions: Definitions,
    private readonly options: PatternOptions,
  ) {
    this.instructions = new InstructionReader(parameters);
    this.abstractRules = byId(abstractRulesOf(body));
  }

  read(element: SourceElement, active: boolean): Pattern {
    const { body, parameters } = this;
    const documents = element.expression('documents') ?? parameters.expression(body, 'documents');
    const pattern: Pattern = {
      id: element.token('id'),
      title: (element.childrenTagged('title')[0] ?? body.childrenTagged('title')[0])?.text,
      role: element.token('role'),
      active,
      documents: active ? documents : undefined,
      variables: [],
      rules: [],
    };
    for (const child of body.children) {
      if (isVariable(child)) {
        pattern.variables.push(...this.instructions.variable(child));
      } else if (child.tag === 'rule') {
        if (active && !isAbstract(child)) pattern.rules.push(...this.rule(child));
      } else if (!isDocumentation(child) && !(child.tag === 'param' && isAbstract(body))) {
        child.reportUnexpected(body);
      }
    }
    return pattern;
  }

  private rule(element: SourceElement): Rule[] {
    element.refuseAttributes('visit-each');
    const context = this.parameters.requiredExpression(element, 'context');
    const variables: Variable[] = [];
    const assertions: Assertion[] = [];
    for (const [child, parent] of this.contentOf(element, [])) {
      if (isVariable(child)) variables.push(...this.instructions.variable(child));
      else if (child.tag === 'assert' || child.tag === 'report')
        assertions.push(...this.assertion(child, element, variables.length));
      else if (!isDocumentation(child)) child.reportUnexpected(parent);
    }
    return context ? [{ ...labelsOf(element), context, variables, assertions }] : [];
  }

  /** A rule's children, each with its parent, and with those of the rules that it extends in their place. */
  private *contentOf(
    rule: SourceElement,
    extending: SourceElement[],
  ): Generator<[SourceElement, SourceElement]> {
    for (const child of rule.children) {
      if (child.tag !== 'extends') {
        yield [child, rule];
        continue;
      }
      const base = this.findAbstractRule(child);
      if (!base || !this.options.count(base.xml.markup.length)) continue;
      if (!extending.includes(base)) yield* this.contentOf(base, [...extending, base]);
      else child.report({ key: 'schematron-cycle/rule', params: { id: base.token('id')! } });
    }
  }

  private findAbstractRule(extension: SourceElement): SourceElement | undefined {
    const id = extension.requiredToken('rule');
    if (id === undefined) return undefined;
    const rule = this.abstractRules.get(id) ?? this.definitions.sharedRules.get(id);
    if (rule) return rule;
    const foreign = this.definitions.allAbstractRules.get(id);
    if (!foreign)
      return extension.report({ key: 'schematron-reference/abstract-rule', params: { id } }, 'rule');
    extension.report(
      { key: 'schematron-reference/foreign-rule', params: { id }, ...tolerated(this.options.lax) },
      'rule',
    );
    return foreign;
  }

  private assertion(element: SourceElement, rule: SourceElement, variablesBefore: number): Assertion[] {
    const { parameters } = this;
    const test = parameters.requiredExpression(element, 'test');
    if (!test) return [];
    return [
      {
        kind: element.tag === 'assert' ? 'assert' : 'report',
        ...labelsOf(element),
        see: element.token('see'),
        test,
        variablesBefore,
        subject: parameters.expression(element, 'subject') ?? parameters.expression(rule, 'subject'),
        message: this.instructions.message(element),
        diagnostics: this.details(element, 'diagnostics'),
        properties: this.details(element, 'properties'),
      },
    ];
  }

  private details(assertion: SourceElement, attribute: 'diagnostics' | 'properties'): Detail[] | undefined {
    return assertion
      .token(attribute)
      ?.match(/\S+/g)
      ?.flatMap((id) => {
        const element = this.definitions.details[attribute].get(id);
        if (!element) {
          assertion.report({ key: `schematron-reference/${attribute}`, params: { id } }, attribute);
          return [];
        }
        return {
          id,
          role: element.token('role'),
          scheme: element.token('scheme'),
          language: element.attribute('lang', XML_NAMESPACE)?.value,
          content: this.instructions.message(element),
        };
      });
  }
}

function labelsOf(element: SourceElement): Pick<Rule, 'id' | 'flag' | 'role'> {
  return { id: element.token('id'), flag: element.token('flag'), role: element.token('role') };
}
