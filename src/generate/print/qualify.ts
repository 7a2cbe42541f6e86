import { Template, type Identifier, type Import, type Printable } from './code.js';

/** The same code, with each name that another package declares turned into an import. */
export function qualify(value: Printable, importOf: (name: Identifier) => Import | undefined): Printable {
  if (typeof value !== 'object') return value;
  if (!('form' in value)) return value.map((item) => qualify(item, importOf));
  if (value.form === 'identifier') return importOf(value) ?? value;
  if (value.form !== 'template') return value;
  return new Template(
    value.pieces,
    value.values.map((item) => qualify(item, importOf)),
  );
}
