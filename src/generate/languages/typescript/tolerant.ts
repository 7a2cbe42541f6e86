/** The code by which a codec reads the documents of a newer version of its schema. */
import { code } from '../../toolkit.js';

export const TOLERANT_DECODING = code`
  /** Decodes without the elements and attributes that the schema lacks. Any other fault but an unknown value throws. */
  function decodeTolerantly(
    schema: Engine,
    xml: xsdkit.XmlInput,
    settings: xsdkit.EncodeOptions,
    { onUnknown, ...options }: xsdkit.DecodeOptions & DecodeOptions,
  ): object {
    const faults: xsdkit.Diagnostic[] = [];
    const document = schema.decode<object>(xml, { ...options, validation: 'lax', onError: (fault) => void faults.push(fault) });
    if (faults.length === 0) return document;
    const strays = faults.filter(({ code }) => code.startsWith('cvc-complex-type.3.2') || code === 'cvc-type.3.1.1');
    dropUnknown(document, '', new Set(strays.map(({ element, attribute }) => \`\${localOf(element)} \${localOf(attribute)}\`)));
    try {
      schema.encode(document, { ...settings, maxErrors: Infinity });
    } catch (error) {
      const { diagnostics } = error as Partial<xsdkit.ValidationError>;
      if (!diagnostics?.every(({ code }) => code === 'cvc-enumeration-valid')) throw error;
    }
    for (const fault of faults) onUnknown?.(fault);
    return document;
  }

  const localOf = (name = '') => name.replace(/^.*[}:]|\\$\\d+$|\\[\\d+\\]$/g, '');

  /** A stray attribute is known by the local names of its element and itself. */
  function dropUnknown(data: unknown, key: string, strays: Set<string>): void {
    if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return;
    if (Array.isArray(data)) return data.forEach((item) => dropUnknown(item, key, strays));
    const element = data as { $name?: string; $unexpected?: { $name: string }[]; $attributes?: Record<string, string> };
    // A known child that comes too often is a fault in any version of the schema, so it stays for \`encode\` to refuse.
    if (!element.$unexpected?.some(({ $name }) => Object.hasOwn(element, localOf($name)))) delete element.$unexpected;
    for (const name of Object.keys(element.$attributes ?? {})) {
      if (strays.has(\`\${localOf(element.$name ?? key)} \${localOf(name)}\`)) delete element.$attributes![name];
    }
    if (Object.keys(element.$attributes ?? {}).length === 0) delete element.$attributes;
    for (const [name, child] of Object.entries(element)) dropUnknown(child, name, strays);
  }
`;
