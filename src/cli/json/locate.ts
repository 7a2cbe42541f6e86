/** Finds where paths in data, such as `order.item[2]["xml:lang"]`, lie in the JSON that the data came from. */
import type { Position } from '../../model/position.js';
import { utf8Length } from '../../xml/syntax.js';

type Step = string | number;

/** The wanted paths, as a tree. */
interface Branch {
  readonly children: Map<Step, Branch>;
  index?: number;
}

const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|([^.[]+)/g;

/** For valid JSON. A path that leads nowhere gets the position of the last of its steps that exists. */
export function locatePaths(json: string, paths: readonly string[]): Position[] {
  const root: Branch = { children: new Map(), index: Math.max(json.search(/\S/), 0) };
  const routes = paths.map((path) => {
    const route = [root];
    for (const [, index, quoted, name] of path.matchAll(STEP)) {
      const step = name ?? (quoted ? (JSON.parse(quoted) as string) : Number(index));
      const { children } = route.at(-1)!;
      if (!children.has(step)) children.set(step, { children: new Map() });
      route.push(children.get(step)!);
    }
    return route;
  });
  mark(json, root);
  return positionsAt(
    json,
    routes.map((route) => route.findLast(({ index }) => index !== undefined)!.index!),
  );
}

/** Gives each branch the index of its key, or in an array of its value. */
function mark(json: string, root: Branch): void {
  const open: { branch: Branch | undefined; count: number | undefined }[] = [];
  let branch: Branch | undefined = root;
  let startsEntry = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index]!;
    if (character <= ' ') continue;
    const end = character === '"' ? closingQuote(json, index) : index;
    if (startsEntry && character !== '}' && character !== ']') {
      const parent = open.at(-1)!;
      const step =
        parent.count === undefined ? (JSON.parse(json.slice(index, end + 1)) as string) : parent.count++;
      branch = parent.branch?.children.get(step);
      if (branch) branch.index = index;
    }
    if (character === '{' || character === '[')
      open.push({ branch, count: character === '[' ? 0 : undefined });
    if (character === '}' || character === ']') open.pop();
    startsEntry = '{[,'.includes(character);
    index = end;
  }
}

export function closingQuote(json: string, opening: number): number {
  let index = opening + 1;
  while (json[index] !== '"') index += json[index] === '\\' ? 2 : 1;
  return index;
}

export function positionsAt(text: string, indexes: readonly number[]): Position[] {
  const found = new Map<number, Position>();
  const here = { line: 1, column: 1, offset: 0 };
  let at = 0;
  for (const index of indexes.toSorted((a, b) => a - b)) {
    here.offset += utf8Length(text, at, index);
    for (; at < index; at++) {
      if (text[at] === '\n') Object.assign(here, { line: here.line + 1, column: 1 });
      else if ((text.charCodeAt(at) & 0xfc00) !== 0xdc00) here.column++;
    }
    found.set(index, { ...here });
  }
  return indexes.map((index) => found.get(index)!);
}
