import type { Translation } from '../en/index.js';
import type { schematronMessages as english } from '../en/schematron.js';

export const schematronMessages: Translation<typeof english> = {
  'schematron-assert': '断言“{test}”不成立。',
  'schematron-report': '条件“{test}”成立。',
  'schematron-error': '无法检查规则“{rule}”。{reason}（{code}）',
  'limit-tree-nodes/findings':
    '规则的检查结果超过了 {limit} 条，无法全部保留。限制 maxTreeNodes 每 10 个节点允许一条。',
  'related/schematron-expression': '表达式在这里。',

  'phrase/schematron-circular': '“{name}”的定义引用了它自身。',
  'phrase/schematron-unknown-key': '没有名为“{name}”的 xsl:key。',
  'phrase/schematron-outside-folder': '未打开文件“{href}”。由文档算出的名称只能指向规则所在文件夹中的文件。',
  'phrase/schematron-no-file': '文件“{href}”不可用。',
  'phrase/schematron-bad-file': '无法读取文件“{href}”，第 {line} 行：{reason}',
  'phrase/schematron-picture': '“{picture}”不是 {function}() 可用的格式串。',
  'phrase/schematron-late-attribute': '属性必须位于其元素的内容之前。',
};
