// A small language: the types of a schema as GraphQL.
import {
  camelCase,
  code,
  constantCase,
  dialects,
  docComment,
  join,
  paragraphs,
  pascalCase,
  printFile,
  raw,
} from 'xsdkit/generate';

const syntax = {
  indent: '  ',
  quote: JSON.stringify,
  lineComment: (lines) => lines.map((line) => `# ${line}`),
  docComment: (lines) => [JSON.stringify(lines.join(' '))],
};

/** GraphQL's Int has 32 bits and its Float is not exact, so other numbers are strings. */
const SCALARS = {
  boolean: 'Boolean',
  int8: 'Int',
  int16: 'Int',
  int32: 'Int',
  float: 'Float',
  double: 'Float',
};

/** GraphQL's names are ASCII. */
const ascii = (cased) => (label) =>
  cased(label.replace(/[^ -~]/g, (it) => ` u${it.charCodeAt(0).toString(16)} `));

export const language = {
  name: 'graphql',
  naming: {
    type: ascii(pascalCase),
    field: ascii(camelCase),
    enumMember: ascii(constantCase),
    choiceMember: ascii(camelCase),
    keywords: [],
    reservedTypes: ['Boolean', 'Float', 'ID', 'Int', 'String', 'Query', 'Mutation', 'Subscription'],
    reservedMembers: ['text'],
  },
  dialect: dialects.javascript,
  syntax,

  generate({ plan, options }) {
    const enums = plan.values.filter(({ kind }) => kind === 'enum');
    const body = paragraphs([
      ...plan.records.map(printRecord),
      ...plan.choices.map(printChoice),
      ...enums.map(printEnum),
    ]);
    return [{ path: `${options.packageName}.graphql`, content: printFile(syntax, { body }) }];
  },
};

function declare(keyword, { name, documentation }, members) {
  return code`
    ${docComment(documentation)}
    ${raw(keyword)} ${name} {
      ${members}
    }
  `;
}

function printRecord(record) {
  const fields = record.fields.map((field) => {
    const type = field.choice?.name ?? typeOf(field.element?.type ?? field.type);
    const item = join([type, !field.element?.nillable && raw('!')], '');
    return code`${field.name}: ${{ one: item, optional: type, many: code`[${item}]!` }[field.cardinality]}`;
  });
  return fields.length > 0 ? declare('type', record, fields) : code`scalar ${record.name}`;
}

/** One of its fields is set. */
function printChoice(choice) {
  const fields = choice.members.map(({ name, element }) => code`${name}: ${typeOf(element.type)}`);
  const isOpen = choice.mixed || choice.wildcards.length > 0 || fields.length === 0;
  return declare('type', choice, [fields, isOpen && code`text: String`]);
}

function printEnum(type) {
  return declare(
    'enum',
    type,
    type.members.map(({ name }) => name),
  );
}

function typeOf(type) {
  if (type?.mapping) return raw(type.mapping.type);
  if (type?.kind === 'list') return code`[${typeOf(type.item)}!]`;
  if (type?.kind === 'record' || type?.kind === 'enum') return type.name;
  return raw(SCALARS[type?.scalar] ?? 'String');
}
