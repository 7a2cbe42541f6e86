import type { Translation } from '../en/index.js';
import type { contentMessages as english } from '../en/schema-content.js';

const FINAL = '基类型不允许通过 {derivation} 派生。';
const INTERSECTION =
  '这些属性通配符排除了两个不同的命名空间，XSD 1.0 无法表达。请列出命名空间，不要使用“##other”。';
const NO_MATCH = '限制中有{derived}，但基类型在此处不允许这样的内容。';
const OUT_OF_ORDER = `${NO_MATCH}限制必须保持基类型中的顺序。`;
const LEFT_OUT = '限制中遗漏了基类型要求的{base}。';

export const contentMessages: Translation<typeof english> = {
  'p-props-correct.2.1': 'minOccurs（{minOccurs}）大于 maxOccurs（{maxOccurs}）。',
  'cos-all-limited.1.2': '“all”组必须是类型的全部内容，不能位于其他组之内。',
  'cos-all-limited.1.2/repeated': '“all”组最多只能出现一次。',
  'cos-all-limited.1.2/extension': '“all”组必须是类型的全部内容，因此扩展不能把它与其他元素合在一起。',
  'cos-element-consistent': '元素“{name}”在同一个内容模型中有两种不同的类型。请让两者使用同一个具名类型。',
  'cos-nonambig': '内容模型有歧义：元素“{name}”既可能匹配此粒子，也可能匹配另一个。',
  'cos-nonambig/wildcards': '内容模型有歧义：某个元素既可能匹配此通配符，也可能匹配另一个。',

  'src-ct.1': '基类型“{name}”是简单类型。请用 simpleContent 代替 complexContent。',
  'src-ct.2.1': '基类型“{name}”的内容不是简单内容。请用 complexContent 代替 simpleContent。',
  'src-ct.2.1/restriction': '复杂类型不能限制简单类型“{name}”。请扩展它，或把约束面放到简单类型中。',
  'src-ct.2.2': '要把混合类型“{name}”限制为简单内容，请用 simpleType 子元素给出该内容。',
  'src-ct.4': INTERSECTION,
  'src-attribute_group.2': INTERSECTION,
  'src-ct.5': '此属性通配符与基类型的通配符合并后，既允许非限定名称又排除某个命名空间，XSD 1.0 无法表达。',

  'cos-ct-extends.1.1': FINAL,
  'cos-ct-extends.1.4': '基类型的内容是简单内容，因此扩展只能添加属性。请使用 simpleContent。',
  'cos-ct-extends.1.4.3.2.2.1/mixed': '基类型是混合类型，因此其扩展也需要 mixed="true"。',
  'cos-ct-extends.1.4.3.2.2.1/elements': '基类型不是混合类型，因此其扩展也不能是。',
  'cos-ct-extends.1.5/element':
    '某个基类型的限制删除了元素“{name}”，因此它只能以原来的类型或该类型的限制重新出现。',
  'cos-ct-extends.1.5/attribute':
    '某个基类型的限制禁止了属性“{name}”，因此它只能以原来的类型或该类型的限制重新出现。',

  'derivation-ok-restriction.1': FINAL,
  'derivation-ok-restriction.2.1.1': '属性“{name}”在基类型中是必需的，因此在限制中也必须是。',
  'derivation-ok-restriction.2.1.2': '属性“{name}”的类型必须派生自它在基类型中的类型。',
  'derivation-ok-restriction.2.1.3': '基类型将属性“{name}”固定为“{value}”，因此限制也必须如此。',
  'derivation-ok-restriction.2.2': '基类型不允许属性“{name}”，限制不能添加它。',
  'derivation-ok-restriction.3': '属性“{name}”在基类型中是必需的，因此限制不能去掉它。',
  'derivation-ok-restriction.4.1': '基类型没有属性通配符，限制不能添加。',
  'derivation-ok-restriction.4.2': '此属性通配符允许了基类型的通配符所不允许的命名空间。',
  'derivation-ok-restriction.4.3': '此属性通配符的 processContents 比基类型的宽松。',
  'derivation-ok-restriction.5/simple': '基类型的内容是简单内容，因此其限制需要使用 simpleContent。',
  'derivation-ok-restriction.5.2.2.1': '此简单类型必须派生自基类型内容的类型。',
  'derivation-ok-restriction.5.3.2': '限制为空，但其基类型要求有元素。限制必须重新写出它保留的内容。',
  'derivation-ok-restriction.5.4.1/empty': '基类型为空，限制不能添加元素。',
  'derivation-ok-restriction.5.4.1.2': '基类型不是混合类型，因此其限制也不能是。',

  'cos-particle-restrict.2': '限制中的{derived}不能用来限制基类型中的{base}。',
  'range-ok': '限制允许{derived}出现 {range} 次，但基类型只允许 {allowed} 次。',
  'rcase-NameAndTypeOK.1': '限制中是{derived}，而基类型在此处是{base}。',
  'rcase-NameAndTypeOK.2': '限制将{derived}声明为 nillable，但它在基类型中不是。',
  'rcase-NameAndTypeOK.4': '限制必须为{derived}指定与基类型中相同的固定值。',
  'rcase-NameAndTypeOK.5': '限制为{derived}添加了它在基类型中没有的标识约束。',
  'rcase-NameAndTypeOK.6': '对于{derived}，限制必须禁止基类型所禁止的全部替换。',
  'rcase-NameAndTypeOK.7': '限制为{derived}指定的类型，不是它在基类型中的类型的限制。',
  'rcase-NSCompat.1': '限制中有{derived}，但基类型的通配符不允许它的命名空间。',
  'rcase-NSSubset.2': '此通配符允许了基类型的通配符所不允许的命名空间。',
  'rcase-NSSubset.3': '此通配符的 processContents 比基类型的宽松。',
  'rcase-Recurse.2': OUT_OF_ORDER,
  'rcase-Recurse.2/instead': '限制中是{derived}，而基类型在此处要求{base}。',
  'rcase-Recurse.2.2': LEFT_OUT,
  'rcase-RecurseLax.2': OUT_OF_ORDER,
  'rcase-RecurseLax.2/unordered': '限制中有{derived}，但它不在基类型的{base}之中。',
  'rcase-RecurseUnordered.2': NO_MATCH,
  'rcase-RecurseUnordered.2.1': '{derived}在限制中出现的次数多于基类型的“all”组所允许的次数。',
  'rcase-RecurseUnordered.2.3': LEFT_OUT,
  'rcase-MapAndSum.1': NO_MATCH,

  'phrase/term-element': '元素“{name}”',
  'phrase/term-wildcard': '通配符',
  'phrase/term-sequence': '“sequence”组 {outline}',
  'phrase/term-choice': '“choice”组 {outline}',
  'phrase/term-all': '“all”组 {outline}',
  'phrase/term-substitution-group': '替换组“{name}”',
};
