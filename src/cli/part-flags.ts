/** The flags that say which part of a document is meant, and as what. */
import type { ValidateOptions } from '../validate/options.js';
import type { PartOptions } from '../validate/parts/part.js';
import { UsageError } from './failure.js';
import { longName, text, toggle, type FlagValues } from './flag.js';

const section = 'Parts of documents';

/** For validating only. */
export const ONLY_FLAG = text(
  'PATH',
  'Validate only the elements at a path, such as /Envelope/Body/* or //record',
  {
    section,
  },
);

export const PART_FLAGS = {
  asElement: text('PATH', 'The root is this element of the schema, which may be local: /ledger/entry', {
    section,
  }),
  asType: text('NAME', 'The root, whatever its name, has this type', { section }),
  soap: toggle('The document is a SOAP 1.1 or 1.2 message', { section }),
};

export type RootOptions = PartOptions & Pick<ValidateOptions, 'root'>;

export function rootOptions(
  flags: FlagValues<typeof PART_FLAGS> & { only?: string; root?: string },
): RootOptions {
  const { only, asElement, asType, soap, root } = flags;
  const rivals = {
    only,
    asElement,
    asType,
    soap: soap || undefined,
    root: only === undefined ? root : undefined,
  };
  const [first, second] = Object.entries(rivals).flatMap(([name, value]) =>
    value === undefined ? [] : longName(name),
  );
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together.`);
  return { only, asElement, asType, soap, root };
}
