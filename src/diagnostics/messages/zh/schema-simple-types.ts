import type { Translation } from '../en/index.js';
import type { simpleTypeMessages as english } from '../en/schema-simple-types.js';

const FINAL = '此处使用的类型不允许通过 {derivation} 派生。';
const FIXED = '基类型将 {facet} 固定为“{inherited}”，因此不能改为“{value}”。';
const WIDER = '{facet}“{value}”比基类型的“{inherited}”更宽松。限制只能收窄范围。';
const NOT_IN_BASE = '{facet} 的值“{value}”不是基类型的值。{reason}';
const ABOVE = '{first}“{low}”大于 {second}“{high}”。';
const NOT_BELOW = '{first}“{low}”必须小于 {second}“{high}”。';
const NOT_BOTH = '同一个限制可以设置 {first} 或 {second}，但不能同时设置。';

export const simpleTypeMessages: Translation<typeof english> = {
  'cos-st-restricts.1.1': '不能限制 xs:anySimpleType。请从 xs:string 这样的类型开始派生。',
  'cos-st-restricts.2.1': '列表的项必须是原子类型，或原子类型的联合。',
  'cos-st-restricts.2.3.1.1': FINAL,
  'cos-st-restricts.3.3.1.1': FINAL,
  'st-props-correct.3': FINAL,
  'src-union-memberTypes-or-simpleTypes': '联合至少需要一个成员，写在“memberTypes”中或作为子元素。',

  'cos-applicable-facets': '约束面 {facet} 不适用于此基类型，可用的有{allowed}。',
  'cos-applicable-facets/none': '约束面 {facet} 不适用于 xs:anySimpleType，该类型不接受任何约束面。',
  'src-single-facet-value': '同一个限制中 {facet} 只能设置一次。',
  'enumeration-required-notation': 'xs:NOTATION 只能通过枚举了表示法的限制来使用。',
  'enumeration-valid-restriction': NOT_IN_BASE,
  'enumeration-valid-restriction/notation': '模式中没有声明名为“{value}”的表示法。',
  'length-valid-restriction': '基类型的 length 是“{inherited}”，因此不能改为“{value}”。',
  'whiteSpace-valid-restriction': '基类型的 whiteSpace 是“{inherited}”，不能用“{value}”撤销。',
  'length-minLength-maxLength/both': '设置了 length 的类型不能再设置 {facet}。请删除其中之一。',

  'length-valid-restriction/fixed': FIXED,
  'minLength-valid-restriction': WIDER,
  'minLength-valid-restriction/fixed': FIXED,
  'maxLength-valid-restriction': WIDER,
  'maxLength-valid-restriction/fixed': FIXED,
  'whiteSpace-valid-restriction/fixed': FIXED,
  'totalDigits-valid-restriction': WIDER,
  'totalDigits-valid-restriction/fixed': FIXED,
  'fractionDigits-valid-restriction': WIDER,
  'fractionDigits-valid-restriction/fixed': FIXED,
  'minInclusive-valid-restriction': NOT_IN_BASE,
  'minInclusive-valid-restriction/fixed': FIXED,
  'minExclusive-valid-restriction': NOT_IN_BASE,
  'minExclusive-valid-restriction/fixed': FIXED,
  'maxInclusive-valid-restriction': NOT_IN_BASE,
  'maxInclusive-valid-restriction/fixed': FIXED,
  'maxExclusive-valid-restriction': NOT_IN_BASE,
  'maxExclusive-valid-restriction/fixed': FIXED,
  'length-minLength-maxLength': ABOVE,
  'minLength-less-than-equal-to-maxLength': ABOVE,
  'fractionDigits-totalDigits': ABOVE,
  'minInclusive-less-than-equal-to-maxInclusive': ABOVE,
  'minExclusive-less-than-equal-to-maxExclusive': ABOVE,
  'minInclusive-less-than-maxExclusive': NOT_BELOW,
  'minExclusive-less-than-maxInclusive': NOT_BELOW,
  'minInclusive-minExclusive': NOT_BOTH,
  'maxInclusive-maxExclusive': NOT_BOTH,
};
