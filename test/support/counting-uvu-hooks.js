// Module hooks that hand counting-uvu.ts to whoever imports `uvu`.
const STAND_IN = new URL('./counting-uvu.ts', import.meta.url).href;

export function resolve(specifier, context, nextResolve) {
  return nextResolve(specifier === 'uvu' ? STAND_IN : specifier, context);
}
