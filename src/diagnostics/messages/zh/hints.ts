import type { Translation } from '../en/index.js';
import type { hintMessages as english } from '../en/hints.js';

export const hintMessages: Translation<typeof english> = {
  'hint/did-you-mean': '是否想写{names}？',
  'hint/did-you-mean-any': '是否想写{names}之一？',
  'hint/write': '请写作“{text}”。',

  'hint/namespace-default': '请为它设置 xmlns="{namespace}"，或使用绑定到该命名空间的前缀。',
  'hint/namespace-prefix':
    '请使用绑定到该命名空间的前缀。如果是“{prefix}”的声明有误，请写作 xmlns:{prefix}="{namespace}"。',
  'hint/namespace-attribute':
    '默认命名空间不适用于属性。请声明一个前缀，如 xmlns:p="{namespace}"，并写作“p:{name}”。',
  'hint/namespace-none':
    '它使用了作用域内的默认命名空间。请在它上面设置 xmlns=""，或把该默认命名空间改为使用前缀。',
  'hint/namespace-none-prefixed': '请去掉它的前缀，并在它上面设置 xmlns=""。',
  'hint/disallowed-name': '此处的通配符允许该命名空间，但其 notQName 排除了“{element}”。',
  'hint/is-in': '“{element}”{namespace}。',
  'hint/foreign-namespace':
    '模式没有在命名空间“{namespace}”中声明任何内容。如果另有模式用它扩展了本模式，请同时加载两者。',
  'hint/load-namespace':
    '尚未加载命名空间“{namespace}”的模式。请导入它，或将它与本模式一起加载（再加一个 -s）。',
  'hint/other-schema': '模式中没有{namespace}的全局元素。请检查模式及其版本是否正确。',
  'hint/roots': '根元素可以是{names}。',
  'hint/no-roots': '模式没有声明任何可作为根的元素。它可能只是某个更大模式的一部分。',
  'hint/substitutes': '可以用{names}代替它。',
  'hint/concrete-types': '从其类型派生的有{names}。',
  'hint/no-substitutes': '模式中没有可以代替它的元素。请加载添加了这类元素的模式。',
  'hint/attributes': '为“{element}”声明的属性有{names}。',
  'hint/is-attribute': '“{name}”是“{element}”的属性，不是子元素。',
  'hint/is-element': '“{name}”是“{element}”的子元素，不是属性。',

  'hint/goes-before': '“{element}”应位于{names}之前。',
  'hint/goes-after': '“{element}”应位于{names}之后，而后者缺失或写在了后面。',
  'hint/alternative': '“{element}”与{names}互为备选，不能同时使用。',
  'hint/only-once': '“{element}”在此处只能出现一次。',
  'hint/at-most': '“{element}”在此处最多出现 {limit} 次。',
  'hint/shared-place': '“{element}”与其替换组中的其他元素共用一个位置，该位置最多容纳 {limit} 个元素。',
  'hint/at-least': '{names}必须至少出现 {limit} 次。',
  'hint/open-suffix': '“{element}”的开放内容只能出现在其所有必需的子元素之后。',
  'hint/required': '{names}是必需的。',

  'hint/omit-attribute': '该属性是可选的。如果没有值，请省略它。',
  'hint/omit-element': '该元素是可选的。如果没有值，请省略它。',
  'hint/omit-if-optional': '如果没有值，且该元素在此处是可选的，请省略它。',
  'hint/nil': '该元素声明为 nillable。要表示它没有值，请将其留空并设置 xsi:nil="true"。',
  'hint/white-space': '开头或结尾的空白也算作值的一部分。',
  'hint/invisible': '值中含有不可见字符 {character}。',
  'hint/anchor':
    '在 XML Schema 中，“^”和“$”是普通字符，且正则表达式总是匹配整个值。如果本意是锚点，请从模式中删除它们。',
  'hint/file-name':
    '这像是文件名，但字符串会被当作 XML 本身。请传入文件的内容；加载模式文件请用 loadSchema。',

  'hint/list-separator': '这是列表中的一项。各项之间用空白分隔，而不是“,”或“;”。',
  'hint/boolean': '布尔值只能是“true”、“false”、“1”或“0”。',
  'hint/decimal-comma': '小数点请用点号而不是逗号：“{text}”。',
  'hint/digit-groups': '请去掉千位分隔符：“{text}”。',
  'hint/ambiguous-number': '如果逗号表示小数点，请写作“{decimal}”；如果是千位分隔符，请写作“{grouped}”。',
  'hint/ambiguous-integer': '只允许整数。如果该符号是千位分隔符，请写作“{grouped}”。',
  'hint/zero-fraction': '整数不能带小数点：“{text}”。',
  'hint/whole-number': '只允许整数。',
  'hint/exponent': '此类型不能带指数。请写作“{text}”。',
  'hint/no-exponent': '此类型不能带指数。',
  'hint/unit': '请只写数字，不要带单位或货币。',

  'hint/example': '此类型的值形如“{example}”。',
  'hint/ambiguous-date': '如果日在前，请写作“{first}”；如果月在前，请写作“{second}”。',
  'hint/no-such-day': '日历中没有“{text}”这一天。顺序为年、月、日。',
  'hint/date-only': '此类型不含时间。请写作“{text}”。',
  'hint/time-needed': '此类型需要带上时间，例如“{text}”。',

  'hint/name-start': '此类型的值是 XML 名称，必须以字母或“_”开头。',
  'hint/name-character': '此类型的值不能包含“{character}”。',
  'hint/binary-character': '“{character}”不是这种编码的字符。',
  'hint/binary-length': '它有 {length} 个字符，但字符数必须是 {group} 的倍数。它可能已被截断。',
  'hint/base64-url': '这看起来是 base64url。Base64 用“+”代替“-”，用“/”代替“_”。',
  'hint/base64-padding': '填充有误：“=”只能出现在末尾，且它前一个字符未使用的位必须为零。请重新编码数据。',

  'related/declared': '“{name}”在这里声明。',
  'related/type': '类型“{name}”在这里定义。',
  'related/content': '“{element}”的内容在这里定义。',
  'related/attributes': '“{element}”的属性在这里定义。',
};
