export const schemaMessages = {} as const;
