/** The `xsd` module: the parts of the runtime that the options call for, and its messages. */
import { code, constantCase, identifier, paragraphs, raw } from '../../toolkit.js';
import type { GenerationContext, Printable } from '../../toolkit.js';
import { runtime } from './runtime.generated.js';

const DATA = ['binary', 'calendar', 'content', 'duration', 'error', 'moment', 'name', 'number', 'text'];
const XML = [
  'builders',
  'describe',
  'document',
  'encoding',
  'facets',
  'macros',
  'node',
  'parser',
  'particle',
  'progress',
  'read',
  'scope',
  'spelling',
  'value',
  'write',
];
/** The modules whose public items are for users. */
const PUBLIC = new Set(['binary', 'calendar', 'content', 'duration', 'error', 'interface', 'name', 'number']);

/** What only this runtime says. `{1}` is a line. */
const en = {
  malformed: 'The XML is not well-formed at line {1}: {0}.',
  truncated: 'The document ends too early.',
  name: 'The name {0} is not a valid name with a declared prefix.',
  character: 'XML does not allow the character {0}.',
  depth: 'Elements may be nested at most {0} deep.',
  needsType: 'The declared type is abstract, so xsi:type is required.',
  listItem: 'An item of a list may not be empty or hold white space.',
  noNamespace: 'The name {0} has no namespace, so it cannot stand beside one in the default namespace.',
  doctype: 'The DOCTYPE gives an attribute a default, which would be lost.',
  encoding: 'The encoding {0} is not built in. Decode the document, and pass its text.',
  bytes: 'The document is not valid {0}.',
  prefix: 'The prefix {0} cannot be declared for that namespace.',
  noSuchType: 'The schema has no simple type {0}.',
  patternSize: 'The pattern {0} is too large to compile.',
};

const zh: typeof en = {
  malformed: 'XML 在第 {1} 行格式不正确：{0}。',
  truncated: '文档过早结束。',
  name: '名称 {0} 无效，或其前缀未声明。',
  character: 'XML 不允许字符 {0}。',
  depth: '元素最多只能嵌套 {0} 层。',
  needsType: '声明的类型是抽象的，必须提供 xsi:type。',
  listItem: '列表项不能为空，也不能包含空白字符。',
  noNamespace: '名称 {0} 没有命名空间，不能与默认命名空间中的名称并存。',
  doctype: 'DOCTYPE 为属性给出了默认值，该值将会丢失。',
  encoding: '未内置编码 {0}。请先解码文档，再传入其文本。',
  bytes: '文档不是有效的 {0}。',
  prefix: '不能为该命名空间声明前缀 {0}。',
  noSuchType: '该模式中没有简单类型 {0}。',
  patternSize: '模式 {0} 过大，无法编译。',
};

/** The body of each file, by its path. */
export function supportFiles({ options, messages, model }: GenerationContext): [string, Printable][] {
  const modules = [
    ...DATA,
    ...(options.typesOnly ? [] : XML),
    ...(options.validation ? ['validate'] : []),
    ...(options.interface ? ['interface'] : []),
  ].sort();
  const index = paragraphs([
    code`
      //! The built-in types of XML Schema, and the code that all generated types share.

      // No schema needs all of it.
      #![allow(dead_code, unused_imports, unused_macros)]
    `,
    [...modules, 'messages']
      .sort()
      .map((name) => raw(`${name === 'builders' ? 'pub(crate) ' : ''}mod ${name};`)),
    modules
      .filter((name) => name !== 'builders')
      .map((name) => raw(`pub${PUBLIC.has(name) ? '' : '(crate)'} use ${name}::*;`)),
    !options.typesOnly && code`pub use document::{Document, Rooted};`,
  ]);
  const constants = Object.entries({ ...messages, ...{ en, zh }[options.errorLang] }).map(
    ([key, message]) => code`pub const ${identifier(constantCase(key))}: &str = ${message};`,
  );
  const sources: Record<string, string> = runtime;
  const sourceOf = (name: string) =>
    raw(
      sources[`${name}.rs`]!.trimEnd().replace(
        'IS_XSD_1_1: bool = false',
        `IS_XSD_1_1: bool = ${model.xsdVersion === '1.1'}`,
      ),
    );
  return [
    ['xsd/mod.rs', index],
    ['xsd/messages.rs', constants],
    ...modules.map((name): [string, Printable] => [`xsd/${name}.rs`, sourceOf(name)]),
  ];
}
