import type { Translation } from '../en/index.js';
import type { xsd11Messages as english } from '../en/schema-xsd11.js';

const NOT_BOTH = '<{element}> 可以有“{first}”或“{second}”，但不能同时有两者。';
const FOREIGN_NAMESPACE =
  '只有在限制 xs:anyType 以外类型的复杂类型中，局部声明才能指定其他 targetNamespace。';
const OTHER_TIMEZONE = '基类型的 explicitTimezone 为“{inherited}”，因此不能改为“{value}”。';

export const xsd11Messages: Translation<typeof english> = {
  'load-hidden-by-version':
    '此 <{element}> 的 vc: 属性使它对 XSD 1.0 不可见，因此不会被检查。要使用它及同类部分，请将选项 xsdVersion 设为“1.1”（--xsd-version 1.1）。',
  'load-hidden-by-version/document':
    '此 <schema> 的 vc: 属性使整个文档对 XSD 1.1 不可见，因此其中的内容均未被声明。如需读取它，请删除这些属性。若为 XSD 1.0 模式，请将选项 xsdVersion 设为“1.0”（--xsd-version 1.0）。',
  'load-idle-override':
    '“{location}”中没有名为“{name}”的 {kind} 可供覆盖，因此该定义被忽略。要添加它，请把它移到 xs:override 之外。',
  'src-override/twice': '此 xs:override 已有名为“{name}”的 {kind}。',
  'src-wildcard': NOT_BOTH,
  'src-element.4.2': NOT_BOTH,
  'src-attribute.6.2': NOT_BOTH,
  'src-type-alternative': NOT_BOTH,
  'src-identity-constraint.1': NOT_BOTH,
  'src-identity-constraint.1/neither': '<{element}> 需要“{first}”或“{second}”之一。',
  'src-identity-constraint.4': '带“ref”的 <{element}> 不能有“{second}”。它应写在被引用的约束上。',
  'src-identity-constraint.5': '“{name}”是 xs:{kind}，因此只能由 xs:{kind} 引用。',
  'src-element.4.3': FOREIGN_NAMESPACE,
  'src-attribute.6.3': FOREIGN_NAMESPACE,
  'src-attribute.5': '被禁止的属性不能有固定值。',
  'src-element.5': '只有最后一个 xs:alternative 可以没有 test。',
  'src-type-alternative/no-type': 'xs:alternative 需要一个类型：“type”属性，或作为子元素的类型。',
  'e-props-correct.7': '此备选项的类型必须以未被阻止的方式派生自“{name}”的声明类型，或者是 xs:error。',
  'w-props-correct.4': 'notQName 列出了“{name}”，但此通配符本就不允许它的命名空间。请删除它或更正其前缀。',
  'src-ct.1/mixed': '具有简单内容的类型不能是混合类型。',
  'src-ct.3': '除非 mode 为“none”，xs:openContent 需要一个 xs:any。',
  'src-ct.4/open-content': 'mode 为“none”的 xs:openContent 不能有 xs:any。',
  'src-ct.5/mixed': '此处的“mixed”与复杂类型上的不一致。请删除其中一个。',
  'cos-ct-extends.1.4.3.2.2.3': '基类型允许开放内容出现在任何位置，因此其扩展也需要“interleave”模式。',
  'cos-particle-extend.3.1': '扩展另一个“all”组的“all”组必须有相同的 minOccurs。',
  'cos-all-limited.1.2/mixed-extension': '“all”组只能扩展另一个“all”组，也只能被“all”组扩展。',
  'cos-all-limited.2': '“all”组中的组本身也必须是“all”组。',
  'cos-element-consistent/alternatives':
    '元素“{name}”可能以两组不同的类型备选项出现在同一内容模型中。请使两者相同。',
  'cos-content-act-restrict.1': '限制类型允许{derived}出现在{place}，但其基类型不允许。',
  'cos-content-act-restrict.1/end': '限制类型允许内容在{place}结束，但其基类型还需要更多内容，例如{base}。',
  'cos-content-act-restrict.1/nowhere': '限制类型允许{derived}，但其基类型不允许。',
  'cos-content-act-restrict.2':
    '此通配符接受{derived}，却不使用它在基类型中的声明。请用 notQName 排除该名称。',
  'cos-content-act-restrict.2/constraints':
    '限制类型必须为{derived}保留它在基类型中的标识约束。请用“ref”引用它们。',
  'cos-content-act-restrict.2/alternatives': '限制类型必须为{derived}给出与基类型相同的类型备选项。',
  'derivation-ok-restriction.3/inheritable': '属性“{name}”必须在限制类型及其基类型中都可继承，或都不可继承。',
  'limit-automaton-size/restriction':
    '无法在 {limit} 步内将此限制类型与其基类型比较完毕，而逐个粒子比较时它并不符合。{reason}如果它是正确的，请调高选项 maxAutomatonSize。',
  'cos-st-restricts.1.1/atomic': 'xs:anyAtomicType 不能被限制。请从 xs:string 等类型开始。',
  'cos-st-restricts.1.1/content': '类型为 xs:{name} 的内容不能被限制。请为该限制添加 simpleType 子元素。',
  'cos-st-restricts.3.1': 'xs:anySimpleType 和 xs:anyAtomicType 不能作为联合的成员。',
  'explicitTimezone-valid-restriction': OTHER_TIMEZONE,
  'explicitTimezone-valid-restriction/fixed': OTHER_TIMEZONE,
  'phrase/element-in-namespace': '命名空间“{namespace}”中的任意元素',
  'phrase/element-in-no-namespace': '不属于任何命名空间的任意元素',
  'phrase/element-in-other-namespace': '其他命名空间中的元素',
  'phrase/place-start': '开头',
  'phrase/place-after': '子元素（{children}）之后',
  'phrase/s4s-decimal': '十进制数，例如“1.1”',
  'phrase/s4s-disallowed-names': '由 XML 名称和 {values} 组成的列表',
  'phrase/s4s-namespace-names': '至少含一项 URI、“##targetNamespace”或“##local”的列表',
  'phrase/s4s-xpath-namespace': 'URI、“##defaultNamespace”、“##targetNamespace”或“##local”',
  'hint/schema-valid-in-1.1':
    '该模式按 XSD 1.1 是有效的。要这样加载，请将选项 xsdVersion 设为“1.1”（--xsd-version 1.1）。',
};
