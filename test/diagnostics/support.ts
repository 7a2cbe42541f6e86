import { compileSchema } from '../../src/node.js';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export function schemaOf(body, attributes = '') {
  const text = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}</xs:schema>`;
  return compileSchema(text, { name: 's.xsd' });
}

/** The hints of a document's only error. */
export function hintsFor(schema, xml) {
  const { errors } = schema.validate(xml);
  if (errors.length !== 1) throw new Error(`${xml} has ${errors.length} errors: ${JSON.stringify(errors)}`);
  return errors[0].hints?.join(' ') ?? '';
}
