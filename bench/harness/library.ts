/** The built package, with the types of its source. */
export async function importLibrary(url: string) {
  return (await import(url)) as typeof import('../../src/node.js');
}
