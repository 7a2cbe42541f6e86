/** The forms that options may have. The API, the config file and plugins' configs are all checked with these. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { Vocabulary } from '../../diagnostics/hints/spelling.js';

export type Path = readonly (string | number)[];

export interface Mismatch {
  path: Path;
  /** The key itself is wrong, and not its value. */
  isKey?: boolean;
  message: MessageDraft;
}

/** Checks a value, and gives the first place where it is wrong. */
export type Form = (value: unknown, path: Path) => Mismatch | undefined;

export const findMismatch = (value: unknown, form: Form): Mismatch | undefined => form(value, []);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const nameOf = (path: Path) =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return '() => …';
  return Array.isArray(value) ? '[…]' : isObject(value) ? '{…}' : String(value);
}

/** `example` is shown as it is. */
export function satisfying(accepts: (value: unknown) => boolean, example: string): Form {
  return (value, path) => {
    if (accepts(value)) return undefined;
    const params = { option: nameOf(path), value: show(value), example };
    return { path, message: { key: 'generate-option/value', params } };
  };
}

export const anything: Form = () => undefined;
export const toggle = satisfying((value) => typeof value === 'boolean', 'true');
export const callback = satisfying((value) => typeof value === 'function', '() => …');
export const text = (example: string, pattern = /./): Form =>
  satisfying((value) => typeof value === 'string' && pattern.test(value), JSON.stringify(example));
export const oneOf = (choices: readonly unknown[]): Form =>
  satisfying((value) => choices.includes(value), choices.map(show).join(', '));

function firstMismatch<T>(
  items: Iterable<T>,
  check: (item: T) => Mismatch | undefined,
): Mismatch | undefined {
  for (const item of items) {
    const mismatch = check(item);
    if (mismatch) return mismatch;
  }
  return undefined;
}

export const listOf =
  (form: Form): Form =>
  (value, path) =>
    satisfying(Array.isArray, '[…]')(value, path) ??
    firstMismatch((value as unknown[]).entries(), ([index, item]) => form(item, [...path, index]));

export const mapOf =
  (form: Form): Form =>
  (value, path) =>
    satisfying(isObject, '{…}')(value, path) ??
    firstMismatch(Object.entries(value as object), ([key, item]) => form(item, [...path, key]));

export const textOr =
  (short: Form, long: Form): Form =>
  (value, path) =>
    (typeof value === 'string' ? short : long)(value, path);

/** No other keys are allowed. One whose value is `undefined` counts as absent. */
export function object(forms: Readonly<Record<string, Form>>, required: readonly string[] = []): Form {
  const member: Form = (value, path) => {
    const key = String(path.at(-1));
    if (Object.hasOwn(forms, key)) return value === undefined ? undefined : forms[key]!(value, path);
    const known = Object.keys(forms);
    const near = new Vocabulary(known, (name) => name).nearest(key);
    const meant = near[0] ?? known.find((name) => key.length > 2 && name.startsWith(key));
    const params = { option: nameOf(path), meant: meant ?? '' };
    const message: MessageDraft = {
      key: meant ? 'generate-option/misspelt' : 'generate-option/unknown',
      params,
    };
    return { path, isKey: true, message };
  };
  return (value, path) =>
    mapOf(member)(value, path) ??
    firstMismatch(required, (key) => {
      if ((value as Record<string, unknown>)[key] !== undefined) return undefined;
      return {
        path,
        message: { key: 'generate-option/missing', params: { option: nameOf([...path, key]) } },
      };
    });
}

/** The keys of an example, each with a value of the same type. Any value will do where it has none. */
export function shapeLike(example: object): Form {
  const like = (model: unknown) =>
    model === undefined || model === null
      ? anything
      : satisfying(
          (it) => typeof it === typeof model && Array.isArray(it) === Array.isArray(model),
          show(model),
        );
  return object(Object.fromEntries(Object.entries(example).map(([key, value]) => [key, like(value)])));
}
