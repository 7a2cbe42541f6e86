import type { Translation } from '../en/index.js';
import type { structureMessages as english } from '../en/schema-structure.js';

const NOT_BOTH = '<{element}> 可以有“{first}”或“{second}”，但不能同时有。';
const NEITHER = '<{element}> 需要“{first}”或“{second}”。';
const REFERENCE = '带有“ref”的 <{element}> 不能有“{second}”。它应写在全局声明上。';

export const structureMessages: Translation<typeof english> = {
  's4s-att-invalid-value': '<{element}> 的属性“{attribute}”是“{value}”，但必须是{expected}。',
  's4s-att-must-appear': '<{element}> 需要属性“{attribute}”。',
  's4s-att-not-allowed': '此处的 <{element}> 不能有属性“{attribute}”。可用的有{allowed}。',
  's4s-duplicate-id': 'id“{value}”在此文档中重复出现。',
  's4s-elt-character': '<{element}> 不能包含文本，但其中有“{text}”。请把它放到 xs:documentation 中。',
  's4s-elt-invalid-content': '此 <{element}> 中不允许出现 <{child}>。此处可以出现的是{expected}。',
  's4s-elt-invalid-content/end': '此 <{element}> 中不允许出现 <{child}>，它不能再包含其他内容。',
  's4s-elt-invalid-content/order':
    '在 <{element}> 中，<{child}> 不能跟在它前面的内容之后。请将它前移或删除。',
  's4s-elt-must-match': '<{element}> 需要一个子元素：{expected}之一。',
  's4s-elt-schema-ns': '“{child}”不属于 XML Schema 命名空间。请更正它的前缀，或把它移到 xs:appinfo 中。',

  's4s-att-must-appear/either': NEITHER,
  'src-attribute.1': NOT_BOTH,
  'src-attribute.3.1': NOT_BOTH,
  'src-attribute.3.1/neither': NEITHER,
  'src-attribute.3.2': REFERENCE,
  'src-attribute.4': NOT_BOTH,
  'src-element.1': NOT_BOTH,
  'src-element.2.1': NOT_BOTH,
  'src-element.2.1/neither': NEITHER,
  'src-element.2.2': REFERENCE,
  'src-element.3': NOT_BOTH,
  'src-simple-type.2': NOT_BOTH,
  'src-simple-type.2/neither': NEITHER,
  'src-simple-type.3': NOT_BOTH,
  'src-simple-type.3/neither': NEITHER,

  'phrase/s4s-count': '大于或等于 0 的整数',
  'phrase/s4s-derivations': '“#all”或由{values}组成的列表',
  'phrase/s4s-language': '语言标签，如“zh-CN”',
  'phrase/s4s-max-occurs': '“unbounded”或大于或等于 0 的整数',
  'phrase/s4s-namespace': '非空的 URI（若无命名空间，请省略该属性）',
  'phrase/s4s-namespaces': '“##any”、“##other”，或由 URI、“##targetNamespace”和“##local”组成的列表',
  'phrase/s4s-ncname': '不含冒号的 XML 名称',
  'phrase/s4s-one-of': '{values}之一',
  'phrase/s4s-positive': '大于或等于 1 的整数',
  'phrase/s4s-qname': '带或不带前缀的 XML 名称',
  'phrase/s4s-qnames': '以空格分隔的 XML 名称列表',
  'phrase/s4s-text': '文本',
  'phrase/s4s-uri': '一个 URI',
};
