/** Go: structs for `encoding/xml`, with a runtime that needs only the standard library. */
import {
  code,
  dialects,
  GENERATED_MARK,
  imported,
  paragraphs,
  pascalCase,
  printFile,
  raw,
  syntaxes,
} from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Printable } from '../../toolkit.js';
import { descriptions, documents, validateMethod } from './bindings.js';
import { runtime } from './runtime.generated.js';
import { declareChoice, declareRecord, declareValue } from './types.js';

const UNUSABLE_PACKAGES =
  'break case chan const continue default defer else fallthrough for func go goto if import interface main map package range return select struct switch type var'.split(
    ' ',
  );

/** What declarations need of the runtime. */
const BARE_TYPES = code`
  // Node is an element kept as it is or, if it has no name, a run of text.
  type Node struct {
    Name     ${imported('encoding/xml', 'xml')}.Name
    Attrs    []xml.Attr
    Children []Node
    Text     string
  }

  // Nillable is an element that may be nil.
  type Nillable[T any] struct {
    Nil   bool
    Value T
  }
`;

/** Only a name that starts with a capital is exported. */
function exported(label: string): string {
  const name = pascalCase(label);
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

function packageOf(packageName: string): string {
  const name = packageName.split(/[./]/).at(-1).replaceAll('-', '').toLowerCase();
  return UNUSABLE_PACKAGES.includes(name) || /^[\d_]/.test(name) ? `x${name}` : name;
}

function settings({ messages, options, plan }: GenerationContext): Printable {
  const usual = new Map(plan.modules.map(({ namespace, prefix }) => [namespace, prefix]));
  usual.set('http://www.w3.org/2001/XMLSchema-instance', 'xsi');
  const prefixes = [...usual].map(
    ([namespace, prefix]) => code`
      case ${namespace}:
        return ${prefix}
    `,
  );
  const cases = Object.entries(messages).map(
    ([rule, message]) => code`
      case ${rule}:
        return ${message}
    `,
  );
  return paragraphs([
    options.interface &&
      code`
        // Validator is anything that can be checked against the schema.
        type Validator interface{ Validate() error }
      `,
    code`
      const alwaysValidates = ${raw(String(options.strict))}

      func usualPrefix(namespace string) string {
        switch namespace {
        ${prefixes}
        }
        return ""
      }

      func xmlMessage(rule string) string {
        switch rule {
        ${cases}
        }
        return rule
      }
    `,
  ]);
}

function sampleTests({ samples, options }: GenerationContext): Printable {
  const [xml, testing] = [imported('encoding/xml', 'xml'), imported('testing', 'testing')];
  const calls = samples.map(
    ({ root, xml: text }) =>
      code`roundTrip(t, ${root.xmlName.namespace}, ${root.xmlName.localName}, ${text})`,
  );
  return paragraphs([
    code`
      func roundTrip(t ${testing}.TB, namespace, root, sample string) {
        data := []byte(sample)
        for range 2 {
          document := NewDocument(${xml}.Name{Space: namespace, Local: root})
          err := ${xml}.Unmarshal(data, document)
          if err == nil {
            data, err = ${xml}.Marshal(document)
          }
          if err != nil {
            t.Fatal(err)
          }
        }
      }
    `,
    options.tests &&
      code`
        func TestRoundTrip(t *${testing}.T) {
          ${calls}
        }
      `,
    options.benchmarks &&
      code`
        func BenchmarkRoundTrip(t *${testing}.B) {
          for range t.N {
            ${calls}
          }
        }
      `,
  ]);
}

function generate(context: GenerationContext): GeneratedFile[] {
  const { plan, options } = context;
  const name = packageOf(options.packageName);
  const file = (path: string, body: Printable) => ({
    path,
    content: printFile(syntaxes.go, {
      header: code`package ${raw(name)}`,
      imports: (used) => code`
        import (
          ${[...new Set(used.map(({ module }) => module))]}
        )
      `,
      spell: (item) => item.name,
      body,
    }),
  });
  const values = plan.values.filter(({ mapping }) => !mapping);
  const files = [
    file(
      'types.go',
      paragraphs([
        ...values.map((type) => declareValue(type, options)),
        ...plan.records.map((record) => declareRecord(record, options)),
        ...plan.choices.map((choice) => declareChoice(choice, options)),
      ]),
    ),
  ];
  const bindings = () => [
    file('documents.go', documents(context)),
    file('schema.go', paragraphs([settings(context), descriptions(plan, options.validation)])),
    ...Object.entries(runtime).map(([path, source]) => ({
      path: `xsd_${path}`,
      content: `// ${GENERATED_MARK}\n\n${source.replace('package runtime', `package ${name}`)}`,
    })),
  ];
  files.push(...(options.typesOnly ? [file('xsd_types.go', BARE_TYPES)] : bindings()));
  const checked = options.validation ? [...values, ...plan.records] : [];
  if (checked.length > 0) files.push(file('validate.go', paragraphs(checked.map(validateMethod))));
  if (options.tests || options.benchmarks) files.push(file('documents_test.go', sampleTests(context)));
  if (options.project)
    files.push({
      path: 'go.mod',
      content: `// ${GENERATED_MARK}\n\nmodule ${options.packageName}\n\ngo 1.23\n`,
    });
  return files;
}

export const language: Language = {
  name: 'go',
  naming: {
    type: exported,
    field: exported,
    enumMember: pascalCase,
    choiceMember: exported,
    qualifies: { enumMembers: true },
    keywords: [],
    reservedTypes: [
      'NewDocument',
      'Nillable',
      'Node',
      'ValidationError',
      'Validator',
      'TestRoundTrip',
      'BenchmarkRoundTrip',
    ],
    reservedFields: ['Validate', 'XMLName'],
    reservedMembers: ['Other'],
    escape: (name) => `${name}Value`,
  },
  dialect: dialects.re2,
  generate,
};
