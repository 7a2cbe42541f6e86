import type { Translation } from '../en/index.js';
import type { inputMessages as english } from '../en/input.js';

export const inputMessages: Translation<typeof english> = {
  'xml-encoding/unknown': '不支持所声明的编码“{encoding}”。请将文件保存为 UTF-8。',
  'xml-encoding/unknown-charset': '为输入指定的编码“{encoding}”不受支持。',
  'xml-root/gzip': '这不是 XML，而是 gzip 数据。请先解压，例如使用 zlib 或 DecompressionStream。',
  'xml-root/zip': '这不是 XML，而是 zip 压缩包（Office 文件也是）。请先从中取出 XML 文件。',
  'xml-encoding/ebcdic': '文件使用了不受支持的 EBCDIC 编码。请将其转换为 UTF-8。',
  'xml-encoding/mismatch': '文件声明的编码是“{encoding}”，但开头的字节表明它是 {actual}。请更正声明。',
  'xml-encoding/not-wide':
    '文件声明的编码是“{encoding}”，但保存时每个 ASCII 字符只占一个字节。请声明实际保存时的编码，很可能是 UTF-8。',
  'xml-encoding/byte': '字节 {byte} 不是 {encoding} 中的字符。请声明文件实际保存时的编码。',
  'xml-encoding/bytes': '此处的字节不是 {encoding} 中的字符。文件已损坏，或是以其他编码保存的。',
  'xml-encoding/cut-off': '文件在一个 {encoding} 字符的中间结束，可能已被截断。',
  'xml-encoding/surrogate': '此处只有代理对的一半。文本可能在字符中间被截断了。',

  'xml-doctype/syntax': 'DOCTYPE 中此处应为{expected}，实际却是“{found}”。',
  'xml-doctype/cut-off': 'DOCTYPE 或其中的参数实体提前结束，此处应为{expected}。',
  'xml-doctype/unclosed': 'DOCTYPE 的这一部分没有用 {terminator} 结束。',
  'xml-doctype/comment': '注释中不能包含“--”。',
  'xml-doctype/reserved-target': '处理指令不能命名为“{name}”。XML 声明必须位于文件的最开头。',
  'xml-doctype/colon': '名称“{name}”含有冒号，而实体、表示法和处理指令的名称不允许含冒号。',
  'xml-doctype/qname': '名称“{name}”只能有一个冒号，且须位于前缀和本地名称之间。',
  'xml-doctype/public-id': '公共标识符中不能包含“{character}”。',
  'xml-doctype/conditional-section': '以“<![”开头的节只能出现在外部 DTD 中。',
  'xml-doctype/parameter-entity': '在 DOCTYPE 中，参数实体只能用在声明之间，不能用在声明内部。',
  'xml-doctype/percent': 'DOCTYPE 中的实体值不能包含“%”，也不能使用参数实体。百分号请写作“&#37;”。',
  'xml-doctype/reference': '此值中的“&”没有构成引用。该符号本身请写作“&amp;”。',
  'xml-doctype/character-reference': '“{reference}”引用了 XML 不允许的字符。',
  'xml-doctype/less-than': '属性值中不能包含“<”，即使来自实体也不行。请写作“&lt;”。',
  'xml-doctype/recursion': '实体“{name}”直接或通过其他实体引用了自身。',
  'xml-doctype/undeclared': '实体“{name}”在声明之前就被使用了。',
  'xml-doctype/external-entity': '实体“{name}”是外部实体，而外部实体一律不会读取。请直接写入它的文本。',
  'phrase/dtd-space': '空白',
  'phrase/dtd-name': '名称',
  'phrase/dtd-literal': '带引号的值',
  'phrase/dtd-declaration': '声明（<!ELEMENT、<!ATTLIST、<!ENTITY 或 <!NOTATION）',

  'limit-entity-expansion':
    '实体和属性默认值使文档增加了超过 {limit} 字节。如果信任该文档，请提高限制 maxEntityExpansion。',
};
