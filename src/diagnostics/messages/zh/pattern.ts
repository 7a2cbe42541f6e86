import type { Translation } from '../en/index.js';
import type { patternMessages as english } from '../en/pattern.js';

export const patternMessages: Translation<typeof english> = {
  'load-invalid-pattern': '正则表达式“{pattern}”的第 {place} 个字符处有误。{reason}',
  'load-invalid-pattern/stray-hyphen':
    '正则表达式“{pattern}”的第 {place} 个字符处有误。在字符类中，不表示范围的“-”必须位于开头或末尾，或写作“\\-”。',
  'load-invalid-pattern/needless-escape':
    '正则表达式“{pattern}”的第 {place} 个字符处有误。XML Schema 没有转义“\\{text}”。请直接写“{text}”，不要加反斜杠。',

  'limit-automaton-size/pattern':
    '正则表达式“{pattern}”所需的自动机超过了上限 {limit}。请提高选项 maxAutomatonSize，或用长度约束代替很大的重复次数。',
  'limit-automaton-size/pattern-nesting':
    '正则表达式“{pattern}”中的分组或字符类嵌套超过了 {limit} 层。请减少嵌套。',
  'limit-automaton-size/pattern-classes':
    '正则表达式“{pattern}”区分的字符范围超过了 {limit} 个。请改用枚举。',

  'phrase/pattern-after-subtraction': '减法必须位于字符类的最后，紧挨在“]”之前。',
  'phrase/pattern-bad-quantity': '重复次数应写作“{2}”、“{2,}”或“{2,5}”。要匹配花括号，请写作“\\{”。',
  'phrase/pattern-empty-class': '此字符类为空。要匹配方括号，请写作“\\[”或“\\]”。',
  'phrase/pattern-missing-property': '“{text}”后面必须跟用花括号括起的类别或区块，例如“{text}{Lu}”。',
  'phrase/pattern-nothing-to-repeat': '“{text}”前面没有可重复的内容。要匹配该字符本身，请写作“\\{text}”。',
  'phrase/pattern-range-to-set': '范围“{text}”必须以单个字符结束。',
  'phrase/pattern-reversed-quantity': '重复次数“{text}”的最小值大于最大值。',
  'phrase/pattern-reversed-range': '范围“{text}”的终点在起点之前。',
  'phrase/pattern-second-quantifier':
    '“{text}”不能紧跟在另一个量词之后。XML Schema 没有惰性或占有量词；要再次重复，请加上圆括号。',
  'phrase/pattern-special-group': 'XML Schema 没有以“(?”开头的分组。请使用普通圆括号；不支持环视和标志。',
  'phrase/pattern-unclosed-class': '此“[”没有对应的“]”。',
  'phrase/pattern-unclosed-group': '此“(”没有对应的“)”。',
  'phrase/pattern-unescaped': '此处的“{text}”必须写作“\\{text}”。',
  'phrase/pattern-unknown-escape':
    'XML Schema 没有转义“{text}”。请直接写出字符，或使用“&#xE9;”这样的引用；不支持锚点和反向引用。',
  'phrase/pattern-unknown-property':
    '“{text}”既不是 Unicode 类别（如“Lu”），也不是区块（如“IsBasicLatin”）。',
};
