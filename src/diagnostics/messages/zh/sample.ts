import type { Translation } from '../en/index.js';
import type { sampleMessages as english } from '../en/sample.js';

export const sampleMessages: Translation<typeof english> = {
  'sample-impossible/no-elements': '该模式没有声明全局元素，因此不存在有效的文档。',
  'sample-impossible/abstract-root':
    '元素“{element}”是抽象的，不能作为根元素。请选择可替换它的元素：{substitutes}。',
  'sample-impossible/abstract-element':
    '元素“{element}”是抽象的，且没有元素可以替换它。请加载声明了替换元素的模式。',
  'sample-impossible/abstract-type':
    '元素“{element}”的类型是抽象的，且没有具体类型可以代替它。请加载派生了具体类型的模式。',
  'sample-impossible/choice': '元素“{element}”要求一个没有任何分支的选择组。',
  'sample-impossible/wildcard': '元素“{element}”要求一个不允许任何命名空间的通配符。',
  'sample-impossible/recursion':
    '元素“{element}”必须无止境地包含与其同类型的元素。请将递归中的某一步设为可选。',
  'sample-impossible/error': '元素“{element}”的类型是 xs:error，因此永远无效。',
  'sample-no-value': '找不到元素“{element}”的有效值。其类型的约束面可能相互矛盾。',
  'sample-no-value/attribute':
    '找不到元素“{element}”的必需属性“{attribute}”的有效值。其类型的约束面可能相互矛盾。',
  'sample-no-value/assertion': '找不到元素“{element}”满足断言“{test}”的值。',
  'sample-no-value/attribute-assertion': '找不到元素“{element}”的必需属性“{attribute}”满足断言“{test}”的值。',
  'sample-not-found/assertion': '找不到元素“{element}”满足断言“{test}”的示例。',
  'sample-not-found': '找不到元素“{element}”的有效示例。最后一次尝试的错误是：{reason}',
  'limit-sample-size': '最小的有效“{element}”含有 {count} 个元素，而示例最多只能有 {limit} 个。',
};
