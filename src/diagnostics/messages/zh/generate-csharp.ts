import type { generateCsharpMessages as english } from '../en/generate-csharp.js';
import type { Translation } from '../en/index.js';

export const generateCsharpMessages: Translation<typeof english> = {
  'generate-csharp-list':
    'XmlSerializer 无法分辨“{type}”中某些子元素的起止，因此它们共用列表“{field}”。该列表保留其顺序，验证时会检查该顺序。',
  'generate-csharp-namesake':
    '对于来自其他命名空间的每个名称，XmlSerializer 只允许一种类型，因此此处的“{element}”保存为 XmlElement，且不检查其内容。',
  'generate-csharp-escape':
    'XmlSerializer 会转义“{name}”这样的名称。此类元素保存为 XmlElement，此类属性或 xsi:type 会被拒绝（此模式中有 {count} 处）。',
  'generate-csharp-default': '像“{name}”这样的空元素写回时会带上其默认值（此模式中有 {count} 个）。',
  'generate-csharp-type':
    '像“{name}”这样的简单类型元素不会保留其 xsi:type；若该类型添加了属性，则会被拒绝（此模式中有 {count} 个）。',
  'generate-csharp-prefix': '“{type}”的值以文本形式保存，因此其中没有前缀的限定名在写出时会丢失其命名空间。',
  'generate-csharp-array':
    '像“{name}”这样的 SOAP 编码数组保存的是值而不是文本：小数保留 28 位，年份限于 1 至 9999，时间精确到 100 纳秒，且不保留前缀声明（此模式中有 {count} 个）。',
};
