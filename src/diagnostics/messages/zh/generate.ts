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
  'generate-config': '配置文件不是有效的 YAML 或 JSON：{reason}',
  'generate-config/empty': '配置文件必须按名称列出选项，例如“language: go”。',
  'generate-ignored': '类型“{type}”要求的“{name}”被忽略了。生成的代码写出的文档将无效。',
  'generate-plc': '类型“{type}”保留架构中的定义，因为其值或约束面不适用于同名的 PLC 类型。',
  'generate-unused/ignore': '没有名称与“{pattern}”匹配，因此它没有忽略任何内容。',
  'generate-unused/rename': '没有名称与“{pattern}”匹配，因此它没有重命名任何内容。',
  'generate-unused/mapping': '“{name}”的映射不起作用，因为没有用到该名称的简单类型。',
  'generate-unused/template': '模板“{name}”不起作用，因为没有生成的文件与之匹配。',
  'generate-template': '模板“{name}”处理“{path}”时失败：{reason}',
  'generate-language': '语言“{language}”失败：{reason}',
  'generate-language/result': '语言“{language}”必须返回文件列表，每个文件都有 path 和 content。',
  'generate-plugin': '插件“{plugin}”在 {hook} 中失败：{reason}',
  'generate-plugin/config': '插件“{plugin}”的配置有误。{fault}',
  'generate-plugin/result': '插件“{plugin}”的 {hook} 返回的不是 {type}。',
  'generate-check': '插件“{plugin}”报告：{message}',
  'phrase/log-hook': '正在调用插件“{plugin}”的 {hook}。',
  'phrase/log-plan': '已规划记录 {records} 个、简单类型 {values} 个、根元素 {roots} 个。',
  'phrase/log-file': '已生成“{path}”。',
  'generate-array-dimensions':
    'SOAP 数组“{type}”有多个维度。生成的代码将其各项保存为一个扁平列表，不保留维度。',
  'generate-path': '生成的路径“{path}”不是输出文件夹内的普通路径。',
  'generate-path/twice': '两个生成的文件使用了路径“{path}”，或仅大小写不同的路径。',
  'generate-pattern': '模式“{pattern}”超出了该语言正则表达式的大小限制，因此生成的代码不会检查它。',
  'generate-restriction':
    '类型“{type}”可以代替其基类型，因此保留了“{base}”的字段。生成的代码可能接受该限制所禁止的子元素。',
  'generate-sample': '元素“{element}”没有示例，因此不会生成测试或基准测试：{reason}',
};
