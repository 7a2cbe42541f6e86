import type { generateGoMessages as english } from '../en/generate-go.js';
import type { Translation } from '../en/index.js';

export const generateGoMessages: Translation<typeof english> = {
  'generate-go-default':
    'Go 没有空的数字或布尔值，因此像“{element}”这样的空元素会被读取为其默认值。只有 RootElement 会将其按空元素写回。',
  'generate-go-type':
    '在 Go 中，像“{element}”这样的简单类型元素只有在 RootElement 中才会保留其 xsi:type；如果该类型添加了属性，则会被拒绝。',
  'generate-go-pattern': '在 Go 中，限定名会被解析并丢失前缀，因此不会检查像“{type}”这样的类型的模式。',
  'generate-go-json':
    '在 Go 中，像“{type}”这样具有派生类型的类型是接口。encoding/json 可以写出它，但无法将其读回。',
};
