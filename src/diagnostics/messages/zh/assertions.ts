import type { assertionMessages as english } from '../en/assertions.js';
import type { Translation } from '../en/index.js';

export const assertionMessages: Translation<typeof english> = {
  'cvc-assertion': '元素“{subject}”不满足断言“{test}”{values}。',
  'cvc-assertion/explained': '元素“{subject}”不满足断言：{message}。测试条件为“{test}”{values}。',
  'cvc-assertions-valid': '{subject}不满足断言“{test}”{values}。',
  'cvc-assertions-valid/explained': '{subject}不满足断言：{message}。测试条件为“{test}”{values}。',
  'cvc-type-alternative': '当“{test}”成立时不允许出现元素“{subject}”{values}。',
  'cvc-type-alternative/explained': '不允许出现元素“{subject}”：{message}。测试条件为“{test}”{values}。',
  'cvc-type-alternative/none': '元素“{subject}”的属性不符合它的任何一个备选类型。',
  'xpath-valid': '这不是有效的 XPath 表达式（{code}）。{cause}',

  'hint/test-raised': '该测试无法求值，因此视为不成立（{code}）。{cause}',
  'phrase/operand': '{operand} = {value}',
  'phrase/operand-absent': '没有 {operand}',
  'phrase/operands': '，其中 {operands}',
  'related/alternative': '备选类型在这里。',
  'related/assertion': '断言在这里。',
};
