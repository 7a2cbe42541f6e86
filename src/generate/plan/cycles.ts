/** Tarjan's strongly connected components, numbered so that each comes after those that it leads to. */
export function componentsOf<T>(
  starts: readonly T[],
  successorsOf: (node: T) => readonly T[],
): Map<T, number> {
  const components = new Map<T, number>();
  const indexes = new Map<T, number>();
  const open: T[] = [];
  const path: { node: T; low: number; rest: Iterator<T, undefined> }[] = [];
  const enter = (node: T) => {
    path.push({ node, low: indexes.size, rest: successorsOf(node).values() });
    indexes.set(node, indexes.size);
    open.push(node);
  };
  for (const start of starts) {
    if (!indexes.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.next();
      if (!next.done) {
        if (!indexes.has(next.value)) enter(next.value);
        else if (!components.has(next.value)) top.low = Math.min(top.low, indexes.get(next.value)!);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low !== indexes.get(top.node)) continue;
      const number = components.size;
      for (const node of open.splice(open.lastIndexOf(top.node))) components.set(node, number);
    }
  }
  return components;
}
