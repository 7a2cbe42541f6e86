import { EMPTY } from '../values/items.js';
import { inDocumentOrder } from '../values/sequences.js';
import { Code, type Run } from './code.js';
import { nodesOf } from './convert.js';
import { dependenciesOf } from './dependencies.js';
import type { Scope } from './scope.js';
import { NODES } from './sequence-types.js';

function orderedNodes(code: Code, operator: string): Run<readonly number[]> {
  const nodes = nodesOf(code, `'${operator}'`, 'XPTY0004');
  return code.isOrdered ? nodes : (item, context) => inDocumentOrder(nodes(item, context));
}

export function compileUnion(operands: readonly Code[], scope: Scope): Code {
  return scope.share('union', operands, () => {
    const parts = operands.map((operand) => orderedNodes(operand, '|'));
    const tests = operands.every(({ isNodes }) => isNodes)
      ? operands.map(({ boolean }) => boolean)
      : undefined;
    return new Code(NODES, dependenciesOf(operands), {
      isOrdered: true,
      boolean: tests && ((item, context) => tests.some((exists) => exists(item, context))),
      sequence(item, context) {
        let all: readonly number[] = EMPTY;
        for (const part of parts) {
          const nodes = part(item, context);
          if (nodes.length === 0) continue;
          all = all.length === 0 ? nodes : merge(all, nodes);
          context.spend(all.length);
        }
        return all;
      },
    });
  });
}

function merge(a: readonly number[], b: readonly number[]): number[] {
  const merged: number[] = [];
  let inB = 0;
  for (const node of a) {
    for (; inB < b.length && b[inB]! <= node; inB++) if (b[inB] !== node) merged.push(b[inB]!);
    merged.push(node);
  }
  while (inB < b.length) merged.push(b[inB++]!);
  return merged;
}

export function compileDifference(operator: 'intersect' | 'except', left: Code, right: Code): Code {
  const candidates = orderedNodes(left, operator);
  const others = nodesOf(right, `'${operator}'`, 'XPTY0004');
  const keepsCommon = operator === 'intersect';
  return new Code(NODES, dependenciesOf([left, right]), {
    isOrdered: true,
    sequence(item, context) {
      const nodes = candidates(item, context);
      const set = new Set(others(item, context));
      context.spend(nodes.length + set.size);
      return nodes.filter((node) => set.has(node) === keepsCommon);
    },
  });
}
