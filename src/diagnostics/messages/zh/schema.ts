import type { Translation } from '../en/index.js';
import type { schemaMessages as english } from '../en/schema.js';
import { merge } from '../merge.js';
import { contentMessages } from './schema-content.js';
import { simpleTypeMessages } from './schema-simple-types.js';
import { structureMessages } from './schema-structure.js';
import { xsd11Messages } from './schema-xsd11.js';

const ID_WITH_VALUE = '类型为 xs:ID 或派生自 xs:ID 的声明不能有“{attribute}”。请删除它。';
const INVALID_VALUE = '{attribute} 的值“{value}”对所声明的类型无效。{reason}';
const ONE_SELF_REFERENCE = '“{name}”的重定义只能引用其原定义一次。';

export const schemaMessages: Translation<typeof english> = merge(
  structureMessages,
  simpleTypeMessages,
  contentMessages,
  xsd11Messages,
  {
    'sch-props-correct.2': '{kind}“{name}”被定义了多次。请重命名或删除其中之一。',
    'load-idle-path':
      '路径“{xpath}”中的“{name}”匹配不到任何内容：没有前缀时它不属于任何命名空间，而该元素属于“{namespace}”。请为它加上该命名空间的前缀。',
    'src-qname': '“{name}”中的前缀“{prefix}”未声明。请添加 xmlns:{prefix} 属性。',
    'src-resolve': '模式中没有名为“{name}”的{kind}。',
    'src-resolve/not-loaded': '模式中没有名为“{name}”的{kind}。它可能在未能加载的“{location}”中。',
    'src-resolve/no-location': '模式中没有名为“{name}”的{kind}。导入其命名空间时没有给出 schemaLocation。',
    'src-resolve/not-simple': '“{name}”是复杂类型，但此处只能使用简单类型。',
    'src-resolve.4.1':
      '“{name}”不属于任何命名空间，而此文档没有导入这类名称。请为它加上前缀，或添加不带命名空间的 xs:import。',
    'src-resolve.4.2':
      '“{name}”属于命名空间“{namespace}”，而此文档没有导入它。请添加相应的 xs:import，或更正前缀。',
    'st-props-correct.2': '简单类型“{name}”的定义依赖于它自身。',
    'ct-props-correct.3': '复杂类型“{name}”派生自它自身。',
    'e-props-correct.6': '元素“{name}”位于它自己的替换组中。',
    'mg-props-correct.2': '组“{name}”包含了它自身。只有通过元素的类型才能再次引入它。',
    'src-attribute_group.3': '属性组“{name}”包含了它自身。',

    'src-redefine.1/not-loaded': '无法加载“{location}”，因此没有可重定义的内容。',
    'src-redefine/no-original': '“{location}”中没有名为“{name}”的{kind}可供重定义。',
    'src-redefine.5': '类型“{name}”的重定义必须限制或扩展“{name}”本身。',
    'src-redefine.6.1.1': ONE_SELF_REFERENCE,
    'src-redefine.6.1.2': '“{name}”的重定义引用其原定义时，minOccurs 和 maxOccurs 必须为 1。',
    'src-redefine.7.1': ONE_SELF_REFERENCE,

    'no-xmlns': '属性不能命名为“xmlns”，该名称用于声明命名空间。',
    'no-xsi': '模式不能在 XML Schema 实例（xsi）命名空间中声明属性。',
    'src-attribute.2': '有默认值的属性必须是可选的，但它的 use 是“{use}”。',
    'a-props-correct.2': INVALID_VALUE,
    'a-props-correct.3': ID_WITH_VALUE,
    'au-props-correct.2': '属性“{name}”声明了固定值“{value}”。引用它时只能重复这个值。',
    'ct-props-correct.4': '此类型已有名为“{name}”的属性。',
    'ct-props-correct.5': '一个类型只能有一个 xs:ID 类型的属性，但此类型有{names}。',
    'ag-props-correct.2': '此属性组已有名为“{name}”的属性。',
    'ag-props-correct.3': '一个属性组只能有一个 xs:ID 类型的属性，但此属性组有{names}。',

    'e-props-correct.2': INVALID_VALUE,
    'e-props-correct.4': '“{name}”不能加入“{head}”的替换组，因为它的类型不是从该元素的类型派生的。',
    'e-props-correct.4/final': '“{name}”不能加入“{head}”的替换组，因为后者的“final”排除了其类型的派生方式。',
    'e-props-correct.5': ID_WITH_VALUE,
    'cos-valid-default.2': '带有“{attribute}”的元素必须是简单内容，或所有子元素均可选的混合内容。',

    'c-selector-xpath': '选择器“{xpath}”无效。{reason}',
    'c-fields-xpaths': '字段“{xpath}”无效。{reason}',
    'c-props-correct.1': '“{name}”是 keyref，但 keyref 必须引用 key 或 unique 约束。',
    'c-props-correct.2': '此 keyref 与它的键“{name}”的字段数必须相同，但分别为 {count} 和 {expected}。',
    'phrase/xpath-attribute': '选择器只能选择元素；只有字段才能指向属性。',
    'phrase/xpath-end': '它在需要名称的地方结束了。',
    'phrase/xpath-prefix': '前缀“{prefix}”未声明。',
    'phrase/xpath-token':
      '“{token}”不能出现在此处。XML Schema 只允许由子级步骤组成的路径，如“a/b”、“.//a”或“a|b”，字段的最后还可以有“@c”。',

    'limit-schema-errors':
      '发现 {limit} 个错误后已停止检查。此限制是固定的；请先更正这些错误，再查看其余的。',
    'limit-schema-nesting': '此处定义之间的嵌套或依赖超过了 {limit} 层。此限制是固定的；请简化模式的层次。',
    'limit-automaton-size/expansion':
      '展开引用后，此定义超过了 {limit} 个部分。如果信任该模式，请提高选项 maxAutomatonSize。',
    'limit-automaton-size/schema':
      '展开引用后，模式过大，无法在上限 {limit} 之内完成检查。如果信任它，请提高选项 maxAutomatonSize。',

    'phrase/kind-type': '类型',
    'phrase/kind-element': '全局元素',
    'phrase/kind-attribute': '全局属性',
    'phrase/kind-group': '组',
    'phrase/kind-attributeGroup': '属性组',
    'phrase/kind-notation': '表示法',
    'phrase/kind-key': '标识约束',

    'hint/lax-schema': '如果无法修改模式，请使用选项“lax”（--lax-schema）加载，这会把此错误降为警告。',
    'hint/schema-1.1': '这是 XSD 1.1 的特性。请将选项 xsdVersion 设为“1.1”（--xsd-version 1.1）。',
    'hint/schema-built-in': '要使用内置类型，请加上 XML Schema 命名空间的前缀，如“xs:{name}”。',
    'hint/schema-in-namespace': '“{name}”属于命名空间“{namespace}”。请使用绑定到该命名空间的前缀。',
    'hint/schema-in-no-namespace': '“{name}”不属于任何命名空间。请在 xmlns 为空的位置不加前缀地书写它。',
    'hint/schema-supply-file':
      '请把文件放到该位置，在目录文件中映射该位置（--catalog），或通过选项“files”传入其文本。',
    'hint/schema-supply-url':
      '请用“xsdkit vendor”一次性获取它，在目录文件中把该 URL 映射到本地副本（--catalog），通过选项“files”传入其文本，或用“allowRemote”（--allow-remote）允许下载。',
    'hint/schema-supply-namespace':
      '请添加 schemaLocation，在目录文件中映射该命名空间（--catalog），或将它的模式与本模式一起加载。',
    'related/schema-base': '基类型中是这样写的。',
    'related/schema-declaration': '它在这里声明。',
    'related/schema-final': '此类型的“final”或其文档的“finalDefault”排除了这种派生。',
    'related/schema-first': '第一个在这里。',
    'related/schema-link': '它本应由这里提供。',
    'related/schema-other': '另一个在这里。',
    'related/schema-restriction': '限制在这里。',
  },
);
