import type { generateJavaMessages as english } from '../en/generate-java.js';
import type { Translation } from '../en/index.js';

export const generateJavaMessages: Translation<typeof english> = {
  'generate-java-list':
    'Jakarta XML Binding 无法区分“{type}”中同一名称的两次使用或两个通配符，因此这些子元素共用列表“{field}”。该列表保留其顺序，验证时会检查该顺序。',
  'generate-java-default':
    'Java 没有空的数字、日期或常量，因此像“{element}”这样的空元素写回时会带上其默认值（此模式中有 {count} 个）。',
  'generate-java-type':
    '像“{element}”这样的简单类型元素不会保留其 xsi:type；若该类型添加了属性，则会被拒绝（此模式中有 {count} 个）。',
  'generate-java-prefix': '“{type}”的值以文本形式保存，因此其中的限定名在写出时会丢失其前缀的声明。',
};
