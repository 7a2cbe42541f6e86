export const loadMessages = {} as const;
