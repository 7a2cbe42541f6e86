import { code, paragraphs, raw, type Element, type Printable } from '../../toolkit.js';
import type { Enum } from './enums.js';
import type { Statics } from './statics.js';
import type { Unit } from './unit.js';

/** `from_xml` and `to_xml` for the enum of roots, and for each struct that is the type of just one root. */
export function printDocuments(
  { plan, whole, options, layout }: Unit,
  root: Enum,
  statics: Statics,
): Printable {
  const roots = layout.variantsOf(root);
  const places = new Map<Element['type'], number | undefined>();
  plan.roots.forEach(({ type, nillable }, index) => {
    const isPlain = type.kind === 'record' && !type.familyName && !nillable;
    places.set(type, isPlain && !places.has(type) ? index : undefined);
  });
  const documents = plan.records
    .filter((record) => places.get(record) !== undefined)
    .map((record) => code`${record.name}: ${roots}[${places.get(record)}],`);
  // A document may use the namespaces of other packages too.
  const prefixes = whole.modules
    .filter(
      (module) => (options.packagePerNamespace || statics.has(module)) && !/^(xml)?$/.test(module.prefix),
    )
    .map(({ prefix, namespace }) => code`(${prefix}, ${statics.namespace(namespace)}),`);
  return paragraphs([
    code`
      static SCHEMA: xsd::Schema = xsd::Schema {
        prefixes: &[
          ${prefixes}
        ],
        check: ${raw(options.strict ? 'Some(xsd::validate)' : 'None')},
        is_tolerant: ${raw(String(options.tolerant))},
      };

      xsd::documents!(SCHEMA {
        ${root.name}: choice(&${roots}),
        ${documents}
      });
    `,
    options.interface &&
      code`
        impl xsd::Validate for ${root.name} {
          fn validate(&self) -> Result<(), xsd::Errors> {
            ${root.name}::validate(self)
          }
        }
      `,
  ]);
}
