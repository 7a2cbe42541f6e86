import type { generateMessages as english } from '../en/generate.js';
import type { Translation } from '../en/index.js';

export const generateMessages: Translation<typeof english> = {
  'generate-option/language': '没有名为“{name}”的语言。请选择以下之一：{names}。',
  'generate-option/value': '选项“{option}”不能为 {value}。请给出类似 {example} 的值。',
  'generate-option/conflict': '选项“{option}”需要的代码被“{other}”省略了。请去掉其中一个。',
  'generate-array-dimensions':
    'SOAP 数组“{type}”有多个维度。生成的代码将其各项保存为一个扁平列表，不保留维度。',
  'generate-path': '生成的路径“{path}”不是输出文件夹内的普通路径。',
  'generate-path/twice': '两个生成的文件使用了路径“{path}”，或仅大小写不同的路径。',
  'generate-pattern': '模式“{pattern}”超出了该语言正则表达式的大小限制，因此生成的代码不会检查它。',
  'generate-restriction':
    '类型“{type}”可以代替其基类型，因此保留了“{base}”的字段。生成的代码可能接受该限制所禁止的子元素。',
  'generate-sample': '元素“{element}”没有示例，因此不会生成测试或基准测试：{reason}',
};
