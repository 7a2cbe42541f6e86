import { code, dialects, paragraphs, pascalCase, printFile, raw, syntaxes } from '../../toolkit.js';
import type { Language, Printable } from '../../toolkit.js';
import { Model } from './model.js';
import { declareRecord } from './records.js';
import { runtime } from './runtime.generated.js';

const words = (text: string) => text.split(' ');
const MEMBERS = words(
  'IsNil OtherAttributes XmlTypeName XmlFields BrokenRules Has Validate Check Read Write GetType Equals ToString GetHashCode XmlModel SimpleType Messages',
);
const TYPES = words(
  'XmlItem XmlRecord XmlField XmlElementRule XmlDocuments System Type List Dictionary Array Activator Math Convert Regex DateTime TimeSpan Exception Stream Enumerable XName XElement Required XmlRoot XmlSchema ValidationResult ValidationContext Predicate Func',
);
const USINGS = words(
  'System System.Collections.Generic System.ComponentModel.DataAnnotations System.Xml.Linq System.Xml.Serialization',
);
const UNSUPPORTED = ['json', 'tests', 'benchmarks', 'project', 'typesOnly'] as const;

export const language: Language = {
  name: 'csharp',
  naming: {
    // C#'s keywords are all in lower case, and these names never are.
    keywords: [],
    type: pascalCase,
    field: pascalCase,
    enumMember: pascalCase,
    reservedTypes: [...TYPES, ...MEMBERS],
    reservedFields: MEMBERS,
  },
  dialect: dialects.dotnet,
  subclassing: true,
  generate(context) {
    const { plan, options, scope, warn } = context;
    for (const option of UNSUPPORTED)
      if (options[option]) warn({ key: 'generate-csharp-option', params: { option } });
    if ([...plan.values, ...plan.builtIns].some(({ mapping }) => mapping))
      warn({ key: 'generate-csharp-option', params: { option: 'mappings' } });
    // A member may not have the name of its class.
    for (const record of plan.records)
      if (record.fields.some(({ name }) => name.text === record.name.text))
        record.name = scope.claim(`${record.name.text}Type`);

    const namespace = raw(
      options.packageName
        .split(/[-./]/)
        .map((part) => pascalCase(part).replace(/^(?=\d|$)/, '_'))
        .join('.'),
    );
    const file = (path: string, usings: string, members: Printable) => {
      const body = code`
        namespace ${namespace}
        {
          ${members}
        }
      `;
      return { path, content: printFile(syntaxes.csharp, { header: raw(usings), body }) };
    };
    const model = new Model(context);
    const usings = USINGS.map((name) => `using ${name};`).join('\n');
    return [
      file('Types.cs', usings, paragraphs(plan.records.map((record) => declareRecord(model, record)))),
      file('XmlModel.cs', usings, model.declare()),
      ...Object.entries(runtime).map(([path, source]) => {
        const split = source.indexOf('\n\n');
        return file(path, source.slice(0, split), raw(source.slice(split).trim()));
      }),
    ];
  },
};
