/** The defaults of `xs:schema` must be sound even if no type uses them. */
import type { BuildContext } from '../context.js';
import { childNamed, type SchemaNode } from '../node.js';
import { lookUp } from '../references.js';
import { buildOpenContent } from './open-content.js';

export function checkSchemaDefaults(context: BuildContext, schema: SchemaNode): void {
  if (!context.isXsd11) return;
  if (schema.attributes.defaultAttributes) lookUp(context, schema, 'defaultAttributes', 'attributeGroup');
  const openContent = childNamed(schema, 'defaultOpenContent');
  if (openContent) buildOpenContent(context, openContent);
}
