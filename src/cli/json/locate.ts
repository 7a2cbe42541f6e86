/** Finds where paths in data, such as `order.item[2]["xml:lang"]`, lie in the JSON that the data came from. */
import type { Position } from '../../model/position.js';
import { positionsAt, type DecodedText } from '../text.js';
import { walkJson } from './walk.js';

/** The wanted paths, as a tree. */
interface Branch {
  readonly children: Map<string | number, Branch>;
  /** Of its key in the text, or in an array of its value. */
  index?: number;
}

const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|([^.[]+)/g;

/** For valid JSON. A path that leads nowhere gets the position of the last of its steps that exists. */
export function locatePaths(source: DecodedText, paths: readonly string[]): Position[] {
  const root: Branch = { children: new Map(), index: source.text.search(/\S/) };
  const routes = paths.map((path) => addPath(root, path));
  findBranches(source.text, root);
  const indexes = routes.map((route) => route.findLast(({ index }) => index !== undefined)!.index!);
  return positionsAt(source, indexes);
}

/** Returns the branches along the path. */
function addPath(root: Branch, path: string): Branch[] {
  const route = [root];
  for (const [, index, quoted, name] of path.matchAll(STEP)) {
    const step = name ?? (quoted ? (JSON.parse(quoted) as string) : Number(index));
    const { children } = route.at(-1)!;
    if (!children.has(step)) children.set(step, { children: new Map() });
    route.push(children.get(step)!);
  }
  return route;
}

function findBranches(json: string, root: Branch): void {
  const parents: (Branch | undefined)[] = [];
  let current: Branch | undefined = root;
  walkJson(json, {
    open: () => parents.push(current),
    close: () => parents.pop(),
    entry(step, index) {
      current = parents.at(-1)?.children.get(step);
      if (current) current.index = index;
    },
  });
}
