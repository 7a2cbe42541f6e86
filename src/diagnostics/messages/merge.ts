type Merged<Parts> = Parts extends [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

/**
 * As with spreading, but into a hash table: an ordinary object of a thousand keys takes milliseconds to make.
 * If two parts word one key differently, the type is `never`, and the sources no longer compile.
 */
export function merge<Parts extends object[]>(...parts: Parts): Merged<Parts> {
  return Object.assign(Object.create(null) as object, ...parts) as Merged<Parts>;
}
