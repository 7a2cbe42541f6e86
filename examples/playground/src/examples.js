const TEXTS = import.meta.glob('../examples/**/*', { query: '?raw', import: 'default', eager: true });

function example(title, folder, documentPath, ...schemaPaths) {
  const read = (path) => [path, TEXTS[`../examples/${folder}/${path}`]];
  return { title, documentFiles: [read(documentPath)], schemaFiles: schemaPaths.map(read) };
}

export const EXAMPLES = [
  example('An order with mistakes', 'order', 'order.xml', 'order.xsd'),
  example('XSD 1.1: assertions', 'booking', 'booking.xml', 'booking.xsd'),
  example('Schematron rules', 'invoice', 'invoice.xml', 'invoice.sch', 'invoice.xsd'),
  example('Schemas that import others', 'shipment', 'shipment.xml', 'shipment.xsd', 'common/address.xsd'),
];

export const NEW_RULES = `\
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <pattern>
    <rule context="/*">
      <assert test="*">The root must have children.</assert>
    </rule>
  </pattern>
</schema>
`;
