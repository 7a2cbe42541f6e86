import type { formatMessages as original } from '../en/format.js';
import type { Translation } from '../en/index.js';

export const formatMessages: Translation<typeof original> = {
  'format/error': '错误',
  'format/warning': '警告',
  'format/note': '注',
  'format/path': '路径：',
  'format/expected': '应为：{expected}',
  'format/found': '实为：{actual}',
  'format/hint': '提示：',
  'format/rule': '规则：',
  'format/valid': '有效',
  'format/invalid-once': '无效，有 1 个错误',
  'format/invalid': '无效，有 {count} 个错误',
  'format/invalid-truncated': '无效，错误不止已显示的 {count} 个（调高 --max-errors 可查看其余错误）',
  'format/summary': '共 {total} 个文件：{valid} 个有效，{invalid} 个无效',
  'format/summary-unchecked': '共 {total} 个文件：{valid} 个有效，{invalid} 个无效，{unchecked} 个未能检查',

  'load-not-found/file': "无法读取文件 '{file}'：{reason}。",
  'phrase/load-gzip': '其 gzip 数据已损坏（{detail}）',
  'load-not-found/pattern': "没有与 '{pattern}' 匹配的文件。",
  'load-not-found/empty-folder': "文件夹 '{folder}' 中没有名称以 {endings} 结尾的文件。",
};
