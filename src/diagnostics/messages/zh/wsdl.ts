import type { Translation } from '../en/index.js';
import type { wsdlMessages as english } from '../en/wsdl.js';

export const wsdlMessages: Translation<typeof english> = {
  'load-wsdl-import': '此内嵌模式使用了命名空间“{namespace}”，却没有 xs:import。已按有导入的情形加载。',
  'load-wsdl-import/no-namespace':
    '此内嵌模式使用了无命名空间的名称，却没有 xs:import。已按有导入的情形加载。',
  'load-wsdl-import/in-types':
    '在 WSDL 1.1 中，xs:import 应位于 xs:schema 内，而不是直接位于“types”中。仍已按它导入。',
  'load-wsdl-repeated': '此内嵌模式原样重复了 {names} 的定义。每个定义只加载一次。',
  'load-wsdl-data-set':
    '此通配符要求元素有声明，但 .NET 用没有声明的 diffgram 发送 DataSet 的行。diffgram 将不经检查直接接受。',
  'load-wsdl-skipped/draft':
    '已跳过此内容，因为“{namespace}”是 XML Schema 草案的命名空间。正式标准的命名空间是“http://www.w3.org/2001/XMLSchema”。',
  'load-wsdl-skipped/not-schema': '已跳过“types”中的元素“{name}”，因为它不是 XML Schema。',
  'load-wsdl-skipped/outside-types': '已跳过此模式，因为它不在“types”内。',
  'load-wsdl-skipped/version-2': '对于 WSDL 2.0 描述，只加载“types”中的模式。已跳过其接口和绑定。',
  'load-wsdl-skipped/binding': '已跳过绑定“{name}”，因为它不是 SOAP 绑定。',
  'load-wsdl-skipped/attachment': '已跳过部件“{name}”，因为它是 MIME 附件，而附件不会被读取。',
  'load-wsdl-skipped/undefined': '已跳过此内容，因为 WSDL 没有定义 {kind}“{name}”。',
  'load-wsdl-part': '不会检查部件“{part}”的内容，因为没有模式定义“{name}”。',
  'load-wsdl-part/untyped': '不会检查部件“{part}”的内容，因为它没有指定元素或类型。',
  'load-wsdl-part/document': '已跳过部件“{part}”，因为在 document 风格中，部件需要一个由模式声明的元素。',
  'load-wsdl-part/overloaded': '部件“{part}”在名为“{name}”的各个操作中类型不同，因此只按其 xsi:type 检查。',
  'load-wsdl-part/declared': '已有模式声明了元素“{name}”。将使用该声明，而不是此消息的部件。',
};
