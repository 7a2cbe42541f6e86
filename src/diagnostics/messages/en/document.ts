export const documentMessages = {} as const;
