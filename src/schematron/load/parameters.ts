import type { Expression } from '../model.js';
import type { SourceElement } from './source-element.js';

const REFERENCE = /\$([\p{L}\p{M}\p{N}_.\-·]+)(\s+in\b|\s*:=)?/gu;

/** The parameters of one instance of an abstract pattern. They are replaced in expressions as text. */
export class Parameters {
  static readonly NONE = new Parameters(new Map(), new Set());

  /** `variables` are the names that `let`s declare, which are never taken apart. */
  constructor(
    private readonly values: ReadonlyMap<string, string>,
    private readonly variables: ReadonlySet<string>,
  ) {}

  expression(element: SourceElement, attribute: string): Expression | undefined {
    const expression = element.expression(attribute);
    return expression && this.fill(expression);
  }

  requiredExpression(element: SourceElement, attribute: string): Expression | undefined {
    const expression = element.requiredExpression(attribute);
    return expression && this.fill(expression);
  }

  fill(expression: Expression): Expression {
    if (this.values.size === 0) return expression;
    const bound = new Set<string>();
    const text = expression.text.replace(REFERENCE, (reference, name: string, binding?: string) => {
      const value = this.values.get(name);
      if (value !== undefined) return value + (binding ?? '');
      if (binding) bound.add(name);
      return bound.has(name) || this.variables.has(name) ? reference : this.fillStart(name);
    });
    return { ...expression, text };
  }

  /** `$kind-code` may be the parameter `kind` before the rest of an element's name. */
  private fillStart(name: string): string {
    for (let end = name.length - 1; end > 0; end--) {
      const value = '-._'.includes(name[end]!) ? this.values.get(name.slice(0, end)) : undefined;
      if (value !== undefined) return value + name.slice(end);
    }
    return `$${name}`;
  }
}
