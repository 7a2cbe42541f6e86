import type { datatypeMessages as english } from '../en/datatypes.js';
import type { Translation } from '../en/index.js';

export const datatypeMessages: Translation<typeof english> = {
  'cvc-datatype-valid/value-kind': '类型“{type}”无法精确表示值“{value}”。请使用 parse 所返回的形式。',
  'cvc-datatype-valid/unbound-namespace':
    '无法用给定的前缀写出名称“{value}”。请在选项 namespaces 中绑定其命名空间。',
};
