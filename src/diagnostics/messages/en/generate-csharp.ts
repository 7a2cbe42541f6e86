export const generateCsharpMessages = {
  'generate-csharp-option': "C# does not support the option '{option}', so it has no effect.",
} as const;
