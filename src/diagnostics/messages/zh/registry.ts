import type { Translation } from '../en/index.js';
import type { registryMessages as english } from '../en/registry.js';

export const registryMessages: Translation<typeof english> = {
  'load-no-schema': '根元素“{element}”的命名空间“{namespace}”没有对应的模式。',
  'load-no-schema/no-namespace': '根元素“{element}”不属于任何命名空间，也没有适用于这种情况的模式。',
  'limit-token-size/head': '根元素之前的内容超过了 {limit} 字节。如果信任该文档，请提高限制 maxTokenSize。',
  'hint/use-hints': '文档指明了模式“{location}”。要采用它，请启用 useHints（--use-hints）。',
};
