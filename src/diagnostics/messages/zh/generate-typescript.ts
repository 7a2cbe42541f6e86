import type { generateTypescriptMessages as english } from '../en/generate-typescript.js';
import type { Translation } from '../en/index.js';

export const generateTypescriptMessages: Translation<typeof english> = {
  'generate-typescript-array':
    '在 TypeScript 中，SOAP 编码数组“{type}”是一个对象，其字段由模式声明；模式未声明的项会被拒绝。',
};
