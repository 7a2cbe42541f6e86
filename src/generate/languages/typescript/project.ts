/** The tests, the benchmarks and the build files. */
import { rootKeysOf } from '../../../data/shape/index.js';
import {
  code,
  GENERATED_MARK,
  kebabCase,
  printFile,
  syntaxes,
  type Code,
  type GeneratedFile,
  type GenerationContext,
} from '../../toolkit.js';
import { mappedValues } from './modules.js';

const TESTS = code`
  import assert from 'node:assert/strict';
  import { test } from 'node:test';
  import { samples } from './samples.js';

  for (const { root, codec, xml } of samples) {
    test(\`\${root} is read, written and read again the same\`, () => {
      const document = codec.decode(xml);
      assert.deepEqual(codec.decode(codec.encode(document)), document);
    });

    test(\`\${root} is refused when it is cut short\`, () => {
      assert.throws(() => codec.decode(xml.trimEnd().slice(0, -1)), { name: 'ValidationError' });
    });
  }
`;

const BENCHMARKS = code`
  import { samples } from './samples.js';

  const MILLISECONDS = 200;

  function measure(name: string, work: () => unknown): void {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < MILLISECONDS; runs++) work();
    console.log(\`\${name}: \${Math.round((runs * 1000) / (performance.now() - start))} a second\`);
  }

  for (const { root, codec, xml } of samples) {
    const document = codec.decode(xml);
    measure(\`decode \${root}\`, () => codec.decode(xml));
    measure(\`encode \${root}\`, () => codec.encode(document));
  }
`;

/** The folder is that of the package with the codecs. */
export function projectFiles(context: GenerationContext, folder: string): GeneratedFile[] {
  const { tests, benchmarks, project } = context.options;
  const source = (path: string, body: Code) => ({
    path: folder + path,
    content: printFile(syntaxes.typescript, { body }),
  });
  return [
    ...(tests || benchmarks ? [source('samples.ts', samplesOf(context))] : []),
    ...(tests ? [source('index.test.ts', TESTS)] : []),
    ...(benchmarks ? [source('index.bench.ts', BENCHMARKS)] : []),
    ...(project ? buildFiles(context, folder) : []),
  ];
}

function samplesOf({ samples, model, plan }: GenerationContext): Code {
  const keys = rootKeysOf(model);
  const entries = samples.map(({ root, xml }) => {
    const key = keys.get(root.source)!;
    return code`{ root: ${key}, codec: codecs[${key}], xml: ${xml} },`;
  });
  return code`
    import { parseArgs } from 'node:util';
    import { loadSchema } from 'xsdkit';
    import { bind, type Codec } from './index.js';

    const { positionals, values } = parseArgs({ allowPositionals: true, options: { catalog: { type: 'string' } } });
    if (positionals.length === 0) {
      console.error('Name the files of the schema, as in: npm test -- schema.xsd [--catalog catalog.xml]');
      process.exit(2);
    }
    const schema = await loadSchema(positionals, { catalog: values.catalog });
    const codecs = bind(schema${mappedValues(plan).length > 0 && code`, {} as never`});

    export const samples: { root: string; codec: Codec<object>; xml: string }[] = [
      ${entries}
    ];
  `;
}

function buildFiles({ options }: GenerationContext, folder: string): GeneratedFile[] {
  const { packageName, typesOnly, tests, benchmarks } = options;
  const runs = tests || benchmarks;
  const manifest = {
    '//': GENERATED_MARK,
    name: kebabCase(packageName),
    private: true,
    type: 'module',
    exports: `./dist/${folder}${!typesOnly ? 'index' : options.packagePerNamespace ? 'documents' : 'types'}.js`,
    scripts: {
      build: 'tsc',
      ...(tests && { test: `tsc && node dist/${folder}index.test.js` }),
      ...(benchmarks && { bench: `tsc && node dist/${folder}index.bench.js` }),
    },
    // The copy that wrote this code must run it, so an install is not to fetch another.
    ...(!typesOnly && {
      peerDependencies: { xsdkit: '*' },
      peerDependenciesMeta: { xsdkit: { optional: true } },
    }),
    devDependencies: { ...(runs && { '@types/node': '>=22' }), typescript: '>=5' },
  };
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    types: runs ? ['node'] : [],
    strict: true,
    declaration: true,
    skipLibCheck: true,
    outDir: 'dist',
  };
  const json = (data: object) => `${JSON.stringify(data, null, 2)}\n`;
  return [
    { path: 'package.json', content: json(manifest) },
    { path: 'tsconfig.json', content: `// ${GENERATED_MARK}\n${json({ compilerOptions })}` },
  ];
}
