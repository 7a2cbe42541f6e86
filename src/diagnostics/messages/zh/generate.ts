import type { generateMessages as english } from '../en/generate.js';
import type { Translation } from '../en/index.js';

export const generateMessages: Translation<typeof english> = {
  'generate-option/language': '没有名为“{name}”的语言。请选择以下之一：{names}。',
  'generate-option/no-language': '请指定一种语言，可选：{names}。',
  'generate-option/value': '选项“{option}”不能为 {value}。请给出类似 {example} 的值。',
  'generate-option/conflict': '选项“{option}”需要的代码被“{other}”省略了。请去掉其中一个。',
  'generate-option/unknown': '没有选项“{option}”。',
  'generate-option/misspelt': '没有选项“{option}”。是否想写“{meant}”？',
  'generate-option/missing': '必须提供选项“{option}”。',
  'generate-option/regex': '“{pattern}”不是正则表达式：{reason}。',
  'generate-option/namespace':
    '架构在命名空间“{namespace}”中没有类型或元素。含有类型或元素的命名空间为{known}。',
  'generate-option/type': '所选命名空间中没有与“{pattern}”匹配的全局类型或元素。',
  'generate-option/packages': '语言“{language}”不能为每个命名空间生成单独的包。',
  'generate-config': '配置文件不是有效的 YAML 或 JSON：{reason}',
  'generate-config/empty': '配置文件必须按名称列出选项，例如“language: go”。',
  'generate-ignored': '类型“{type}”要求的“{name}”被忽略了。生成的代码写出的文档将无效。',
  'generate-plc': '类型“{type}”保留架构中的定义，因为其值或约束面不适用于同名的 PLC 类型。',
  'generate-unused/ignore': '没有名称与“{pattern}”匹配，因此它没有忽略任何内容。',
  'generate-unused/rename': '没有名称与“{pattern}”匹配，因此它没有重命名任何内容。',
  'generate-unused/mapping': '“{name}”的映射不起作用，因为没有用到该名称的简单类型。',
  'generate-unused/check': '“{name}”的检查函数不起作用，因为没有用到该名称的类型。',
  'generate-unused/package': '为“{namespace}”指定的包不起作用，因为没有用到该命名空间。',
  'generate-unused/template': '模板“{name}”不起作用，因为没有生成的文件与之匹配。',
  'generate-template': '模板“{name}”处理“{path}”时失败：{reason}',
  'generate-unused/part': '模板“{name}”不起作用，因为没有与之匹配的声明。',
  'generate-template/engine': '模板需要“liquidjs”和“pluralize”这两个包，但无法加载：{reason}',
  'generate-language': '语言“{language}”失败：{reason}',
  'generate-language/result': '语言“{language}”必须返回文件列表，每个文件都有 path 和 content。',
  'generate-plugin': '插件“{plugin}”在 {hook} 中失败：{reason}',
  'generate-plugin/config': '插件“{plugin}”的配置有误。{fault}',
  'generate-plugin/plan': '经过{plugins}的转换后，计划已损坏：{reason}',
  'generate-plugin/result': '插件“{plugin}”的 {hook} 返回的不是 {type}。',
  'generate-check': '插件“{plugin}”报告：{message}',
  'generate-edited': '文件“{path}”已不再生成。它被编辑过，因此予以保留。',
  'generate-build-file': '构建文件“{path}”被编辑过，或属于另一个包，因此予以保留。删除它即可重新生成。',
  'generate-entity':
    '“{type}”的值指向文档的 DOCTYPE 所声明的实体。生成的代码不写出 DOCTYPE，因此无法将此类文档写回为有效文档。',
  'generate-shared': '文件“{path}”已更改，且与 {schemas} 的代码共用。请同时重新生成该代码。',
  'generate-replaced':
    '包“{name}”上次由 {schemas} 生成，那些代码现已被替换。若要两者都保留，请为每个模式指定各自的包。',
  'phrase/log-removed': '已删除不再生成的“{path}”。',
  'phrase/log-written': '“{folder}”中的文件：已写入 {written} 个，{kept} 个已是最新。',
  'phrase/log-hook': '正在调用插件“{plugin}”的 {hook}。',
  'phrase/log-plan': '已规划记录 {records} 个、简单类型 {values} 个、根元素 {roots} 个。',
  'phrase/log-file': '已生成“{path}”。',
  'generate-array-dimensions':
    'SOAP 数组“{type}”有多个维度。生成的代码将其各项保存为一个扁平列表，不保留维度。',
  'generate-path': '生成的路径“{path}”不是输出文件夹内的普通路径。',
  'generate-path/twice': '两个生成的文件使用了路径“{path}”，或仅大小写不同的路径。',
  'generate-pattern': '模式“{pattern}”超出了该语言正则表达式的大小限制，因此生成的代码不会检查它。',
  'generate-restriction':
    '类型“{type}”可以代替其基类型，因此保留了“{base}”的字段。生成的代码会检查出现了哪些子元素，但可能接受其中被该限制禁止的值。',
  'generate-assertion': '生成的代码不会检查“{type}”的断言“{test}”。',
  'generate-alternatives': '生成的代码按声明的类型检查“{element}”，而不按其备选类型检查。',
  'generate-alternatives/untyped':
    '“{element}”的备选类型所允许的内容超出了其声明的类型，因此生成的代码将其保存为普通 XML，且不作检查。',
  'generate-open-content': '夹在“{type}”等类型的子元素之间的开放内容会被保留，但会写在这些子元素之后。',
  'generate-member-name':
    '“{type}”的值“{value}”被命名为 {name}，因为 {taken} 是另一个值的拼写。可用种类为“value”的重命名为它取一个更好的名称。',
  'generate-sample': '元素“{element}”没有示例，因此不会生成测试或基准测试：{reason}',
};
