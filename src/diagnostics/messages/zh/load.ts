import type { Translation } from '../en/index.js';
import type { loadMessages as english } from '../en/load.js';

export const loadMessages: Translation<typeof english> = {
  'load-not-found': '无法读取模式“{location}”：{reason}。',
  'load-not-found/catalog': '无法读取目录文件“{location}”：{reason}。',
  'load-unresolved': '无法读取模式“{location}”：{reason}。',
  'load-unresolved/namespace': '此 import 没有给出 schemaLocation，也没有找到{namespace}的模式。',
  'load-not-schema':
    '根元素是“{name}”，因此这既不是模式也不是 WSDL。模式的根元素是命名空间“http://www.w3.org/2001/XMLSchema”中的“schema”。',
  'load-no-root': '文件没有根元素。',
  'load-unread-entity': '此文件中没有声明实体“{name}”，而外部 DTD 一律不会读取。请在 DOCTYPE 中声明它。',
  'load-second-edition': '已忽略“{file}”，因为“{used}”已在同一命名空间中声明了相同的名称。',
  'load-catalog/root':
    '根元素是“{name}”，但目录文件的根元素应是命名空间“urn:oasis:names:tc:entity:xmlns:xml:catalog”中的“catalog”。',
  'load-catalog/entry': '已忽略此“{name}”条目，因为它没有可用的“{attribute}”属性。',
  'limit-schema-size': '此模式的文档总共超过 {limit} 字节。如果信任这些文档，请提高限制 maxSchemaSize。',

  'src-include.1': '被包含的文件“{file}”不是模式：其根元素是“{name}”。',
  'src-override.1': '被包含的文件“{file}”不是模式：其根元素是“{name}”。',
  'src-include.2.1':
    '被包含的模式“{file}”针对{actual}，而本模式针对{expected}。引入其他命名空间请使用 import。',
  'src-override.2':
    '被包含的模式“{file}”针对{actual}，而本模式针对{expected}。引入其他命名空间请使用 import。',
  'src-import.1.1': '模式不能导入自己的目标命名空间“{namespace}”。请使用 include。',
  'src-import.1.2':
    '没有目标命名空间的模式不能使用不带命名空间的 import。请添加“namespace”属性，或使用 include。',
  'src-import.2': '被导入的文件“{file}”不是模式：其根元素是“{name}”。',
  'src-import.3.1': '此 import 针对{expected}，但模式“{file}”针对{actual}。',
  'src-import.3.2': '此 import 没有指定命名空间，但模式“{file}”针对{actual}。请添加“namespace”属性。',
  'src-redefine.1': '无法读取要重定义的模式“{location}”：{reason}。',
  'src-redefine.2': '被重定义的文件“{file}”不是模式：其根元素是“{name}”。',
  'src-redefine.3.1': '被重定义的模式“{file}”针对{actual}，而本模式针对{expected}。',

  'hint/load-supply':
    '请将该模式作为另一个入口提供（-s），在目录文件中将其映射到本地文件（--catalog），或通过 files 选项传入。',
  'hint/load-vendor':
    '如需离线加载，请用“xsdkit vendor SCHEMA -o DIR”一次性获取远程部分，再使用目录文件 DIR/catalog.xml。',
  'hint/load-case': '存在文件“{file}”，其名称仅大小写不同。请更正位置或重命名该文件。',
  'hint/load-text': '这看起来是模式的文本而不是位置。文本请传给 compileSchema。',

  'phrase/load-namespace': '命名空间“{namespace}”',
  'phrase/load-no-namespace': '无命名空间',
  'phrase/load-missing': '文件不存在',
  'phrase/load-not-a-file': '它是文件夹或设备，不是文件',
  'phrase/load-denied': '没有访问权限',
  'phrase/load-system': '系统报告了 {code}',
  'phrase/load-not-in-memory': '它不在 files 选项中，而当前环境没有文件系统',
  'phrase/load-scheme': '它既不是路径，也不是 file、http 或 https URL',
  'phrase/load-file-server': '它位于网络共享上，而模式不得指向网络共享',
  'phrase/load-resolver': '解析器出错（{detail}）',
  'phrase/load-remote-off': '只有启用 allowRemote（--allow-remote）才会获取远程模式',
  'phrase/load-remote-catalog': '目录文件一律不会从网络获取',
  'phrase/load-local-from-remote': '远程模式不得使用本地文件',
  'phrase/load-network': '请求失败（{detail}）',
  'phrase/load-status': '服务器返回了状态码 {status}',
  'phrase/load-timeout': '未能在 {timeout} 毫秒内取得（allowRemote.timeout）',
  'phrase/load-remote-size': '它超过了 {limit} 字节（allowRemote.maxSize）',
  'phrase/load-redirects': '重定向超过了 {limit} 次（allowRemote.maxRedirects）',
  'phrase/load-redirect-target': '它被重定向到“{location}”，而这不是 http 或 https URL',
};
