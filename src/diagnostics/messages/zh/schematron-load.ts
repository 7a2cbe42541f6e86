import type { Translation } from '../en/index.js';
import type { schematronLoadMessages as english } from '../en/schematron-load.js';

export const schematronLoadMessages: Translation<typeof english> = {
  'load-not-found/rules': '无法读取规则“{location}”：{reason}。',
  'load-unresolved/rules': '无法读取被包含的文件“{location}”：{reason}。',
  'load-unresolved/code-list': '无法读取规则要查询的文件“{location}”：{reason}。',
  'load-computed-file':
    '这个文件的名称要到检查文档时才能确定，因此打包结果中没有它。请用 --code-list 逐个添加这类文件。',
  'limit-depth/rules': '这些规则的元素嵌套超过了 {limit} 层。',

  'schematron-structure/root':
    '根元素是“{name}”，而 ISO Schematron 规则的根元素应是命名空间“http://purl.oclc.org/dsdl/schematron”中的“schema”。',
  'schematron-structure/unexpected': '不支持在“{parent}”中使用“{element}”。',
  'schematron-structure/attribute': '“{element}”需要属性“{attribute}”。',
  'schematron-structure/two-values': '“{element}”可以有属性“{attribute}”或内容，但不能两者都有。',
  'schematron-structure/brace': '属性“{attribute}”中有未配对的花括号。要表示花括号本身，请连写两个。',
  'schematron-structure/included':
    '“{href}”的内容是“{name}”，它既不是 ISO Schematron 的元素，也不是 XSLT 的元素。',
  'schematron-structure/no-pattern': '这些规则没有任何 pattern，因此会接受所有文档。',
  'schematron-structure/name': '“{name}”不是有效的名称。',
  'schematron-structure/function-name': '函数“{name}”的名称需要前缀。',
  'schematron-structure/context': '“{context}”不选择节点，因此不是匹配模式。',
  'schematron-unsupported/xslt':
    '不支持在“{parent}”中使用“{element}”。规则可以使用 XSLT 的 function、param、variable、key、sequence、value-of、copy-of、text、choose、if 和 for-each。',
  'schematron-unsupported/attribute': '不支持“{element}”的属性“{attribute}”。',
  'schematron-unsupported/binding': '不支持查询绑定“{binding}”。请使用“xslt”、“xslt2”、“xslt3”或“xpath2”。',
  'schematron-reference/fragment': '没有元素带有“{href}”所指的 id。',
  'schematron-reference/abstract-pattern': '没有抽象 pattern“{id}”。',
  'schematron-reference/abstract-rule': '没有抽象规则“{id}”。',
  'schematron-reference/foreign-rule': '抽象规则“{id}”属于另一个 pattern，只能在那里被扩展。',
  'schematron-reference/diagnostics': '没有 diagnostic“{id}”。',
  'schematron-reference/properties': '没有 property“{id}”。',
  'schematron-reference/phase': '没有阶段“{id}”。可用的阶段有 {phases}。',
  'schematron-reference/pattern': '没有可激活的 pattern“{id}”。',
  'schematron-cycle/include': '“{href}”包含了它自身。',
  'schematron-cycle/rule': '抽象规则“{id}”扩展了它自身。',
  'schematron-cycle/variable': '变量“{name}”的定义引用了它自身。',
  'schematron-duplicate/variable': '变量“{name}”声明了两次。',
  'schematron-duplicate/global':
    '变量“{name}”声明了两次。它所在的 pattern 从未使用它，因此它不可能是为了遮蔽另一个。',
  'schematron-duplicate/function': '带 {count} 个参数的函数“{name}”声明了两次。',
  'schematron-xpath': '{reason}（{code}）',

  'related/schematron-declaration': '另一个声明在这里。',
  'hint/schematron-text': '这看起来是规则的文本，而不是它的位置。请把文本传给 compileSchematron。',
  'hint/schematron-stylesheet': '这是一个样式表。请加载生成它所用的 .sch 文件。',
  'hint/schematron-1.5': '这是 Schematron 1.5。这类规则大多只需改用新的命名空间。',
  'hint/schematron-part': '这只是规则的一部分。请加载包含它的文件。',
  'hint/schematron-lax': '选项 lax（--lax-schema）允许这样做。',
  'hint/schematron-ns': '请用 <ns prefix="{prefix}" uri="…"/> 声明它。表达式看不到 xmlns 属性。',
  'hint/schematron-near': '表达式中的位置：{text}',
  'hint/schematron-spelling': '是否想写 {names}？',
  'hint/schematron-ambiguous': '其他几个 pattern 都声明了它，而且各不相同。',
};
