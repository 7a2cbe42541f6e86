export const patternMessages = {} as const;
