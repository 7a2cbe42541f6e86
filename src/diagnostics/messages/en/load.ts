/** Finding and reading the documents of a schema. */
export const loadMessages = {
  'load-not-found': "The schema '{location}' could not be read: {reason}.",
  'load-not-found/catalog': "The catalog '{location}' could not be read: {reason}.",
  'load-unresolved': "The schema '{location}' could not be read: {reason}.",
  'load-unresolved/namespace':
    'This import gives no schemaLocation, and no schema was found for {namespace}.',
  'load-not-schema':
    "The root element is '{name}', so this is neither a schema nor WSDL. A schema's root is 'schema' in the namespace 'http://www.w3.org/2001/XMLSchema'.",
  'load-no-root': 'The file has no root element.',
  'load-unread-entity':
    "The entity '{name}' is not declared in this file, and external DTDs are never read. Declare it in the DOCTYPE.",
  'load-second-edition':
    "'{file}' was left out, since '{used}' already declares the same names in the same namespace.",
  'load-catalog/root':
    "The root element is '{name}', but a catalog's root is 'catalog' in the namespace 'urn:oasis:names:tc:entity:xmlns:xml:catalog'.",
  'load-catalog/entry': "This '{name}' entry is ignored, since it has no usable '{attribute}' attribute.",
  'limit-schema-size':
    'The documents of this schema take more than {limit} bytes. If you trust them, raise the limit maxSchemaSize.',

  'src-include.1': "The included file '{file}' is not a schema: its root element is '{name}'.",
  'src-override.1': "The included file '{file}' is not a schema: its root element is '{name}'.",
  'src-include.2.1':
    "The included schema '{file}' is for {actual}, but this one is for {expected}. Use an import for another namespace.",
  'src-override.2':
    "The included schema '{file}' is for {actual}, but this one is for {expected}. Use an import for another namespace.",
  'src-import.1.1': "A schema may not import its own target namespace, '{namespace}'. Use an include.",
  'src-import.1.2':
    "A schema without a target namespace may not have an import without a namespace. Add the 'namespace' attribute, or use an include.",
  'src-import.2': "The imported file '{file}' is not a schema: its root element is '{name}'.",
  'src-import.3.1': "This import is for {expected}, but the schema '{file}' is for {actual}.",
  'src-import.3.2':
    "This import names no namespace, but the schema '{file}' is for {actual}. Add the 'namespace' attribute.",
  'src-redefine.1': "The schema to redefine, '{location}', could not be read: {reason}.",
  'src-redefine.2': "The redefined file '{file}' is not a schema: its root element is '{name}'.",
  'src-redefine.3.1': "The redefined schema '{file}' is for {actual}, but this one is for {expected}.",

  'hint/load-supply':
    'Supply the schema as another entry (-s), map it to a local file in a catalog (--catalog), or pass it in the files option.',
  'hint/load-vendor':
    "To load it offline, fetch the remote parts once with 'xsdkit vendor SCHEMA -o DIR', and use the catalog DIR/catalog.xml.",
  'hint/load-case':
    "There is a file '{file}', whose name differs only in case. Correct the location, or rename the file.",
  'hint/load-text': 'This looks like the text of a schema, not its location. Pass text to compileSchema.',

  'phrase/load-namespace': "the namespace '{namespace}'",
  'phrase/load-no-namespace': 'no namespace',
  'phrase/load-missing': 'there is no such file',
  'phrase/load-not-a-file': 'it is a folder or a device, not a file',
  'phrase/load-denied': 'permission was denied',
  'phrase/load-system': 'the system reported {code}',
  'phrase/load-not-in-memory': 'it is not in the files option, and there is no file system here',
  'phrase/load-scheme': 'it is neither a path nor a file, http or https URL',
  'phrase/load-file-server': 'it is on a network share, which a schema may not lead to',
  'phrase/load-resolver': 'a resolver failed ({detail})',
  'phrase/load-remote-off': 'remote schemas are fetched only with allowRemote (--allow-remote)',
  'phrase/load-remote-catalog': 'catalogs are never fetched from the network',
  'phrase/load-local-from-remote': 'a remote schema may not use a local file',
  'phrase/load-network': 'the request failed ({detail})',
  'phrase/load-status': 'the server answered with status {status}',
  'phrase/load-timeout': 'it did not arrive within {timeout} ms (allowRemote.timeout)',
  'phrase/load-remote-size': 'it is larger than {limit} bytes (allowRemote.maxSize)',
  'phrase/load-redirects': 'it was redirected more than {limit} times (allowRemote.maxRedirects)',
  'phrase/load-redirect-target': "it was redirected to '{location}', which is not an http or https URL",
} as const;
