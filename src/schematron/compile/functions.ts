/** `xsl:function`. */
import { clarkName } from '../../model/names.js';
import {
  convertSequence,
  EMPTY,
  type HostFunction,
  type Sequence,
  type SequenceType,
} from '../../xpath/index.js';
import { Focus, type Compute, type Evaluation } from '../evaluation.js';
import type { FunctionDefinition } from '../model.js';
import { FrameCompiler, withVariable } from './constructors.js';
import { ANY_SEQUENCE, type Expressions, type Scope } from './expressions.js';

const NO_FOCUS = new Focus(undefined);

class DefinedFunction implements HostFunction {
  readonly parameters: SequenceType[];
  readonly result: SequenceType | undefined;
  private body: Compute = () => EMPTY;

  constructor(
    readonly definition: FunctionDefinition,
    private readonly expressions: Expressions,
  ) {
    this.parameters = definition.parameters.map(({ type }) => expressions.type(type) ?? ANY_SEQUENCE);
    this.result = expressions.type(definition.type);
  }

  compile(scope: Scope): void {
    const { definition, expressions, result } = this;
    const frame = new FrameCompiler(expressions);
    for (const [index, { name }] of definition.parameters.entries()) {
      scope = withVariable(scope, expressions.name(name), frame.parameter(this.parameters[index]!));
    }
    const compute = frame.sequence(definition.body, scope, result);
    const subject = `${definition.name.text}()`;
    this.body = result
      ? (item, evaluation) => convertSequence(compute(item, evaluation), result, subject, evaluation)
      : compute;
  }

  call(args: Sequence[], evaluation: Evaluation): Sequence {
    return evaluation.within(NO_FOCUS, [...args], this.body);
  }
}

/** Makes the functions known. Their bodies are compiled afterwards, so that they may call each other. */
export function declareFunctions(expressions: Expressions): { compile(scope: Scope): void }[] {
  const functions = new Map<string, DefinedFunction>();
  for (const definition of expressions.ruleSet.functions) {
    const name = expressions.name(definition.name);
    if (name === undefined) continue;
    const params = { name: definition.name.text, count: definition.parameters.length };
    const signature = `${name}#${params.count}`;
    const earlier = functions.get(signature)?.definition.name.position;
    if (!name.startsWith('{')) {
      expressions.report(definition.name, { key: 'schematron-structure/function-name', params });
    } else if (!earlier) {
      functions.set(signature, new DefinedFunction(definition, expressions));
    } else if (JSON.stringify(earlier) !== JSON.stringify(definition.name.position)) {
      // A library that is included twice is no mistake.
      const related = [{ key: 'related/schematron-declaration', position: earlier } as const];
      expressions.report(definition.name, { key: 'schematron-duplicate/function', params, related });
    }
  }
  if (functions.size > 0) {
    expressions.functionFinders.push((name, arity) => functions.get(`${clarkName(name)}#${arity}`));
  }
  return [...functions.values()];
}
