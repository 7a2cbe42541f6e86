/** Picking a schema for a document. */
export const registryMessages = {
  'load-no-schema': "There is no schema for the namespace '{namespace}' of the root element '{element}'.",
  'load-no-schema/no-namespace':
    "The root element '{element}' is in no namespace, and there is no schema for that.",
  'limit-token-size/head':
    'More than {limit} bytes come before the root element. If you trust the document, raise the limit maxTokenSize.',
  'hint/use-hints': "The document names the schema '{location}'. To follow that, set useHints (--use-hints).",
} as const;
