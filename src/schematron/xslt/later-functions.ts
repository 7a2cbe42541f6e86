/** The simple functions of XPath 3.1. Rules that say `xslt2` use them too, since today's processors have them. */
import {
  atomize,
  double,
  inDocumentOrder,
  stringOf,
  type Atomic,
  type Floating,
  type HostFunction,
  type Sequence,
} from '../../xpath/index.js';
import { compare } from '../../xpath/values/compare.js';
import { normalizeSpace } from '../../xpath/values/text.js';
import type { Evaluation } from '../evaluation.js';
import { Locator } from '../run/locations.js';
import { contextNode, defineFunction } from './functions.js';

export const MATH_NAMESPACE = 'http://www.w3.org/2005/xpath-functions/math';

const UNARY_MATH = ['sqrt', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;

export function laterFunction(name: string, arity: number): HostFunction | undefined {
  switch (`${name}#${arity}`) {
    case 'contains-token#2':
      return defineFunction(['xs:string*', 'xs:string'], 'xs:boolean', ([lists, tokens], evaluation) => {
        const token = normalizeSpace(String(tokens![0]));
        const tokensOf = (list: Atomic) => normalizeSpace(stringOf(list, evaluation)).split(' ');
        return [token !== '' && (lists as Atomic[]).some((list) => tokensOf(list).includes(token))];
      });
    case 'innermost#1':
      return defineFunction(['node()*'], 'node()*', ([nodes], { tree }) =>
        inDocumentOrder(nodes as number[]).filter(
          (node, index, all) => (all[index + 1] ?? Infinity) >= tree.ends[node]!,
        ),
      );
    case 'outermost#1':
      return defineFunction(['node()*'], 'node()*', ([nodes], { tree }) => {
        let end = 0;
        return inDocumentOrder(nodes as number[]).filter((node) => {
          if (node < end) return false;
          end = tree.ends[node]!;
          return true;
        });
      });
    case 'path#0':
      return defineFunction(
        [],
        'xs:string',
        (_, { tree }, item) => [new Locator(tree).locate(contextNode(item)).exact],
        true,
      );
    case 'path#1':
      return defineFunction(['node()?'], 'xs:string?', ([nodes], { tree }) =>
        nodes!.map((node) => new Locator(tree).locate(node as number).exact),
      );
    case 'sort#1':
      return defineFunction(['item()*'], 'item()*', ([items], evaluation) => sort(items!, evaluation));
  }
  return undefined;
}

function sort(items: Sequence, evaluation: Evaluation): Sequence {
  const keys = atomize(items, evaluation);
  evaluation.spend(items.length * Math.ceil(Math.log2(items.length + 1)));
  const order = [...keys.keys()].sort((a, b) => compare(keys[a]!, keys[b]!, true));
  return order.map((index) => items[index]!);
}

export function mathFunction(name: string, arity: number): HostFunction | undefined {
  const mapNumber = (numbers: Sequence, map: (value: number) => number) =>
    numbers.map((number) => double(map((number as Floating).value)));
  if (name === 'pi' && arity === 0) return defineFunction([], 'xs:double', () => [double(Math.PI)]);
  if (name === 'pow' && arity === 2) {
    return defineFunction(['xs:double?', 'xs:double'], 'xs:double?', ([bases, exponents]) =>
      mapNumber(bases!, (base) => base ** (exponents![0] as Floating).value),
    );
  }
  const unary = UNARY_MATH.find((known) => known === name);
  if (!unary || arity !== 1) return undefined;
  return defineFunction(['xs:double?'], 'xs:double?', ([numbers]) =>
    mapNumber(numbers!, (value) => Math[unary](value)),
  );
}
