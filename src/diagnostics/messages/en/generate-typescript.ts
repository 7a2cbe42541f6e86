export const generateTypescriptMessages = {
  'generate-typescript-array':
    "In TypeScript the SOAP-encoded array '{type}' is an object with the fields that its schema declares, and items that the schema does not declare are refused.",
};
