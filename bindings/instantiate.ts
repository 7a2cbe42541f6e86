import { instantiateSync } from '@assemblyscript/loader';

/** The exports of `assembly/index.ts`. Numbers that are named for text or records are addresses. */
export interface CoreExports {
  readonly memory: WebAssembly.Memory;
  initialize(tablesSize: number, seedLow: number, seedHigh: number): number;
  begin(): void;
  reserve(size: number): number;
  feed(size: number, last: boolean, undecodable: boolean): void;
  fromSingleBytes(output: number, input: number, size: number, table: number): number;
  fromUtf16(output: number, input: number, size: number, bigEndian: boolean): number;
  allocate(size: number): number;
  canLearn(): number;
  lastingSize(): number;
  spellBindings(): number;
  takeTape(): number;
  takeNodeTape(): number;
  declareEntity(name: number, nameLength: number, kind: number, text: number, textLength: number): void;
  declareAttribute(
    element: number,
    elementLength: number,
    name: number,
    nameLength: number,
    cdata: boolean,
    value: number,
    valueLength: number,
  ): void;
  declareIncomplete(): void;
  addRootElement(element: number): void;
  setRootType(type: number): void;
  addPathStep(descendant: boolean, uri: number, uriLength: number, name: number, nameLength: number): void;
  bindPrefix(prefix: number, prefixLength: number, uri: number, uriLength: number): void;
  checkLiteral(type: number, text: number, length: number, want: number): number;
  keyStart(): number;
  keyLength(): number;
  compareKeys(a: number, aLength: number, b: number, bLength: number): number;
}

/** The imports of `assembly/host.ts`. */
export interface CoreImports {
  report(report: number): void;
  stop(): never;
  readDoctype(text: number, length: number, standalone: number): number;
  roundNumeral(text: number, length: number, single: number): number;
  outOfMemory(): never;
  readAssertionTape(tape: number): number;
  checkAssertions(tape: number, type: number): number;
  chooseAlternative(tape: number, element: number): number;
  checkValueAssertions(type: number, atoms: number, count: number): number;
}

/** Synchronous, and from a module rather than bytes, because Workers allow nothing else while serving. */
export function instantiate(module: WebAssembly.Module, host: CoreImports): CoreExports {
  return instantiateSync(module, { host: { ...host } }).instance.exports as unknown as CoreExports;
}
