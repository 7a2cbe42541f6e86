import type { Translation } from '../en/index.js';
import type { xmlMessages as english } from '../en/xml.js';

export const xmlMessages: Translation<typeof english> = {
  'xml-character': 'XML 中不允许出现字符 {character}。',
  'xml-character/restricted': 'XML 1.1 只允许以引用的形式使用控制字符 {character}。请写作“&#{code};”。',
  'xml-character/reference': '“{found}”引用了 XML 不允许的字符。',
  'xml-encoding/utf-8':
    '此处的字节 {byte} 不是有效的 UTF-8。如果文件使用其他编码（如 GBK 或 ISO-8859-1），请声明该编码，或将文件保存为 UTF-8。',
  'xml-declaration/malformed': 'XML 声明的格式有误。应写作 <?xml version="1.0" encoding="UTF-8"?>。',
  'xml-declaration/misplaced': 'XML 声明必须位于文件的最开头。请删除它前面的空行、空白或文本。',
  'xml-declaration/second-document':
    '此处开始了第二个文档，但一个文件只能包含一个文档。请拆分文件，分别验证每个文档。',
  'xml-declaration/in-element':
    '元素“{element}”尚未关闭，此处的 XML 声明却开始了第二个文档。第一个文档可能已被截断。如需嵌入文档，请去掉它的声明。',
  'xml-doctype/misplaced': 'DOCTYPE 只能出现一次，且必须位于根元素之前。',

  'xml-root/empty': '文档为空。',
  'xml-root/missing': '文档没有根元素。',
  'xml-root/not-xml': '这不是 XML：文档必须以“<”开头。',
  'xml-root/text': '根元素之外不允许出现文本。',
  'xml-root/second-document':
    '此处以字节顺序标记开始了第二个文档，但一个文件只能包含一个文档。请拆分文件，分别验证每个文档。',
  'xml-root/second': '文档只能有一个根元素，但此处开始了第二个。',

  'xml-truncated/element': '元素“{element}”尚未闭合，文档就结束了。文档可能已被截断。',
  'xml-truncated/tag': '文档在此标签内部结束。可能已被截断，或有引号未闭合。',
  'xml-truncated/comment': '文档在注释内部结束。可能已被截断，或漏写了“-->”。',
  'xml-truncated/cdata': '文档在 CDATA 节内部结束。可能已被截断，或漏写了“]]>”。',
  'xml-truncated/instruction': '文档在声明或处理指令内部结束。可能已被截断，或漏写了“?>”。',
  'xml-truncated/reference': '文档在引用内部结束，可能已被截断。',
  'xml-truncated/doctype': '文档在 DOCTYPE 内部结束。可能已被截断，或有引号未闭合。',

  'xml-syntax/markup': '“<!”只能用于开始注释、CDATA 节或 DOCTYPE。',
  'xml-syntax/name': '此处应为名称，实际却是“{found}”。文本中的小于号请写作“&lt;”。',
  'xml-syntax/space': '此处应为空白或标签的结尾，实际却是“{found}”。',
  'xml-syntax/equals': '属性“{attribute}”需要“=”和带引号的值。',
  'xml-syntax/quote': '属性“{attribute}”的值必须用半角直引号括起，但它以“{found}”开头。',
  'xml-syntax/tag-end': '此处应以“>”结束标签，实际却是“{found}”。',
  'xml-syntax/less-than': '属性值中不能包含“<”。请写作“&lt;”，或检查是否漏了引号。',
  'xml-syntax/comment': '注释中不能包含“--”。',
  'xml-syntax/cdata-end': '文本中不能包含“]]>”。请写作“]]&gt;”。',
  'xml-duplicate-attribute': '属性“{attribute}”在此标签中出现了两次。',
  'xml-end-tag/mismatched': '结束标签“{found}”与尚未闭合的元素“{element}”不匹配。',
  'xml-end-tag/stray': '结束标签“{found}”没有对应的开始标签。',

  'xml-reference/malformed': '此“&”没有构成引用。该符号本身请写作“&amp;”。',
  'xml-entity/undeclared':
    '实体“&{found};”未声明。XML 自带的实体只有“&amp;”、“&lt;”、“&gt;”、“&quot;”和“&apos;”。',
  'xml-entity/html': '实体“&{found};”属于 HTML，此处并未声明。请写作“&#{code};”。',
  'xml-entity/recursive': '实体“{found}”直接或通过其他实体引用了自身。',
  'xml-entity/unbalanced': '此实体的文本必须闭合它开启的所有标签和节，且不能闭合其他的。',
  'xml-entity/forbidden': '实体“{found}”是外部实体或非解析实体，不能在此处使用。',
  'xml-entity/unread': '实体“&{found};”的文本位于外部文件或 DTD 中，而这些一律不会读取。请直接写入它的文本。',

  'xml-namespace/qname': '名称只能有一个冒号，且须位于前缀和本地名称之间。',
  'xml-namespace/unbound': '前缀“{found}”未声明。请添加 xmlns:{found} 属性。',
  'xml-namespace/reserved': '“{attribute}”误用了“xml”或“xmlns”的保留前缀或命名空间。',
  'xml-namespace/empty': '“{attribute}”不能为空：XML 1.0 不允许取消前缀的声明。',

  'limit-depth': '元素嵌套超过了 {limit} 层。如果信任该文档，请提高限制 maxDepth。',
  'limit-attributes': '某个元素的属性超过了 {limit} 个。如果信任该文档，请提高限制 maxAttributes。',
  'limit-token-size': '某个标签或值超过了 {limit} 字节。如果信任该文档，请提高限制 maxTokenSize。',
  'limit-entity-expansion/depth': '实体嵌套超过了 200 层，无论 maxEntityExpansion 设为多少都不允许。',
  'limit-tree-nodes/size':
    '文档过大，无法为检查规则而保留在内存中：它占用的字节数超过了 {limit}。限制 maxTreeNodes 为每个节点留出 64 字节，最多 500 MiB。',
  'limit-identity-entries':
    '文档中的 ID、键和引用超过了 {limit} 个。如果信任该文档，请提高限制 maxIdentityEntries。',
  'limit-automaton-size/ambiguity': '此内容模型的出现次数范围歧义过大，内容仍有 1000 种以上的解读。',
  'limit-memory': '验证器内存不足。',
  'limit-memory/option':
    '文档中的 ID、键和长值需要超过 {limit} 字节的内存。如果内存足够，请提高限制 maxMemory。',
};
