import type { Translation } from '../en/index.js';
import type { partMessages as english } from '../en/parts.js';

export const partMessages: Translation<typeof english> = {
  'part-no-match': '文档在路径“{path}”处没有元素。',
  'cvc-elt.1/part': '模式中没有元素“{name}”的全局声明。',
  'cvc-elt.1/part-namespace': '元素“{element}”{found}，但它必须{wanted}。',
  'soap-envelope': '根元素是“{element}”，但 SOAP 消息的根元素是“Envelope”。',
  'soap-envelope/namespace':
    '元素“{element}”{found}，但信封在 SOAP 1.1 中属于“{first}”，在 SOAP 1.2 中属于“{second}”。',
  'soap-envelope/version': '这是 SOAP {version} 消息，但选项 soap 要求 {wanted}。',
  'soap-doctype': 'SOAP 消息不能有 DOCTYPE。',
  'soap-reference': '此处引用了“{id}”，但消息中没有元素具有该 id。',
  'soap-reference/ambiguous': '此处引用了“{id}”，但消息中有多个元素具有该 id。',
  'soap-reference/content': '此元素引用了“{id}”，因此不能有自己的内容。',
  'soap-reference/indirect': '此处引用了“{id}”，而它本身也只是一个引用。',
  'soap-reference/cycle': 'id 为“{id}”的值在此处包含了它自己。不接受循环引用。',
  'limit-entity-expansion/references':
    '引用重复了此消息中超过 {limit} 字节的内容。如果信任它，请提高限制 maxEntityExpansion。',
  'limit-memory/encoded':
    '使用 SOAP 编码的消息须整体保存在内存中，而此消息所需的内存超过了 maxMemory 的限制（{limit} 字节）。',

  'hint/globals': '它可以是{names}。',
  'hint/path-step': '没有内容匹配其中的步骤“{step}”。',
  'hint/soap': '这是 SOAP 消息。要检查其标头和正文，请使用选项 soap（--soap）。',
  'hint/not-soap': '模式声明了此元素。要单独检查它，请不要使用选项 soap（--soap）。',
  'hint/mime': '如果这是 MTOM 等发送的 MIME 包，请只传入含有信封的部分。附件不会被读取。',
  'hint/mtom': '这代表一个 MTOM 附件，而附件不会被读取。请将其内容以 base64 形式放在此处。',
  'hint/soap-href': '只有当引用以“#”开头且 WSDL 的绑定为 use="encoded" 时才会解析它。附件不会被读取。',
  'hint/diffgram': '这些是 .NET DataSet 的行。要接受它们，请用 lax（--lax-schema）加载 WSDL。',
};
