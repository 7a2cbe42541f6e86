/** The options that say which part of a document is validated, and as what. */
import { MAX_PATH_STEPS } from '../../../assembly/layout/session.js';
import type { Core } from '../../../bindings/core.js';
import type { PartDescription } from '../../diagnostics/faults/fault-report.js';
import type { CompiledSchema } from '../../model/notes.js';
import { soapVersionOf, type SoapVersion } from '../../model/soap.js';
import { declarationsOf, type TableElement, type TableType } from './declarations.js';
import { findElements, findType } from './look-up.js';
import { parsePath, type Step } from './path.js';

export interface PartOptions {
  /**
   * Validate only the elements at this path, each by its global declaration: `/Envelope/Body/*`, `//record`.
   * The rest need only be well-formed.
   */
  only?: string;
  /** The root is the element at this path of the schema, which may be a local one: `/ledger/entry`. */
  asElement?: string;
  /** The root, whatever its name, has this type: `{namespace}name`, a local name that is unique, or `xs:int`. */
  asType?: string;
  /** The document is a SOAP message: of either version, or of the one that is named. */
  soap?: boolean | SoapVersion;
}

export interface Part extends PartDescription {
  readonly steps?: readonly Step[];
  readonly roots?: readonly TableElement[];
  readonly rootType?: TableType;
}

/** A server may take paths from its requests, so there is an end to those that are kept. */
const MAX_KEPT = 256;
const keptParts = new WeakMap<CompiledSchema, Map<string, Part>>();

export function namesPart({ only, asElement, asType, soap }: PartOptions): boolean {
  return only !== undefined || asElement !== undefined || asType !== undefined || Boolean(soap);
}

/** For options that name a part. With `soap`, the tables must have the envelopes. */
export function resolvePart(compiled: CompiledSchema, options: PartOptions & { root?: string }): Part {
  const { only, asElement, asType, soap, root } = options;
  // `root` is about the whole document, and so goes with `only`.
  const given = {
    only,
    asElement,
    asType,
    soap: soap || undefined,
    root: only === undefined ? root : undefined,
  };
  const [first, second] = Object.entries(given).filter(([, value]) => value !== undefined);
  const [option, value] = first!;
  if (second) throw new RangeError(`The options ${option} and ${second[0]} cannot be used together.`);
  if (option !== 'soap' && typeof value !== 'string')
    throw new TypeError(`The option ${option} must be a string.`);

  if (!keptParts.has(compiled)) keptParts.set(compiled, new Map());
  const kept = keptParts.get(compiled)!;
  const key = `${option} ${value}`;
  if (kept.size === MAX_KEPT) kept.clear();
  if (!kept.has(key)) kept.set(key, findPart(compiled, options));
  return kept.get(key)!;
}

function findPart(compiled: CompiledSchema, { only, asElement, asType, soap }: PartOptions): Part {
  if (only !== undefined) {
    const steps = parsePath(only);
    if (steps.length > MAX_PATH_STEPS)
      throw new RangeError(`A path may have at most ${MAX_PATH_STEPS} steps.`);
    return { only, steps };
  }
  const declarations = declarationsOf(compiled);
  if (asType !== undefined) return { rootType: findType(declarations, asType) };
  if (asElement !== undefined) {
    return { roots: findElements(declarations, /^(\/|$)/.test(asElement) ? asElement : `//${asElement}`) };
  }
  const envelopes = compiled.notes.soap!.envelopes.map((address) => declarations.element(address));
  const roots = envelopes.filter(({ name }) => soap === true || soapVersionOf(name) === soap);
  if (roots.length > 0) return { soap: true, roots };
  throw new RangeError(`The option soap must be true, '1.1' or '1.2', but it is '${String(soap)}'.`);
}

/** Comes after `core.begin`. */
export function selectPart(core: Core, { steps = [], roots = [], rootType }: Part): void {
  for (const { descendant, namespace, localName } of steps)
    core.addPathStep(descendant, namespace, localName);
  for (const { address } of roots) core.addRootElement(address);
  if (rootType) core.setRootType(rootType.address);
}
