/** What `fixtures/smoke.js` must report of a schema, whether it was compiled there or comes from a bundle. */
export const SCHEMA_REPORT = {
  decoded: 'AB-1234',
  encoded: true,
  valid: true,
  invalid: ['cvc-pattern-valid 1:41'],
  streamed: ['cvc-pattern-valid 1:41'],
  encodings: [true, true, true],
};

export const LIBRARY_REPORT = {
  ...SCHEMA_REPORT,
  asserted: ['cvc-assertion 1:1'],
  rules: ['cheap 1:35'],
  rulesError: true,
  wellFormed: false,
  schemaError: 'src-resolve',
};

export const GENERATOR_REPORT = ['type Order struct'];
