import type { generateCsharpMessages as english } from '../en/generate-csharp.js';
import type { Translation } from '../en/index.js';

export const generateCsharpMessages: Translation<typeof english> = {
  'generate-csharp-option': 'C# 不支持选项“{option}”，因此该选项不起作用。',
};
