/** Project files, and the tests and benchmarks that are made from sample documents. */
import { code, GENERATED_MARK, imported, paragraphs } from '../../toolkit.js';
import type { Code, GeneratedFile, Printable } from '../../toolkit.js';
import { attribute, block, runtime, system } from './syntax.js';
import type { Unit } from './unit.js';

const nunit = (name: string) => imported('NUnit.Framework', name);
const TEST_PACKAGES = { 'Microsoft.NET.Test.Sdk': '17.11.1', NUnit: '4.2.2', NUnit3TestAdapter: '4.6.0' };

/** The tests and benchmarks use the package that reads and writes documents. */
export function projectFiles(unit: Unit, entry: Unit): GeneratedFile[] {
  const { project, tests, benchmarks } = unit.context.options;
  const { namespace } = unit;
  const facade = unit.classIn(entry.own, entry.facade.text);
  const library = `<ProjectReference Include="../${namespace}.csproj" />`;
  const packages = Object.entries(TEST_PACKAGES).map(
    ([name, version]) => `<PackageReference Include="${name}" Version="${version}" />`,
  );
  const runsAnywhere = '<RollForward>Major</RollForward>';
  return [
    tests && unit.file('Tests/XmlTests.cs', testClass(unit, facade), '.Tests'),
    benchmarks && unit.file('Benchmarks/Program.cs', benchmarkProgram(unit, facade), '.Benchmarks'),
    project &&
      projectFile(`${namespace}.csproj`, [
        '<DefaultItemExcludes>$(DefaultItemExcludes);Tests/**;Benchmarks/**</DefaultItemExcludes>',
      ]),
    project &&
      tests &&
      projectFile(`Tests/${namespace}.Tests.csproj`, [runsAnywhere], [library, ...packages]),
    project &&
      benchmarks &&
      projectFile(
        `Benchmarks/${namespace}.Benchmarks.csproj`,
        ['<OutputType>Exe</OutputType>', runsAnywhere],
        [library],
      ),
  ].filter((file) => file !== false);
}

function projectFile(path: string, properties: string[], items: string[] = []): GeneratedFile {
  const group = (name: string, lines: string[]) =>
    lines.length === 0 ? [] : [`  <${name}>`, ...lines.map((line) => `    ${line}`), `  </${name}>`];
  const lines = [
    `<!-- ${GENERATED_MARK} -->`,
    '<Project Sdk="Microsoft.NET.Sdk">',
    ...group('PropertyGroup', ['<TargetFramework>net8.0</TargetFramework>', ...properties]),
    ...group('ItemGroup', items),
    '</Project>',
  ];
  return { path, content: `${lines.join('\n')}\n` };
}

function samples({ context }: Unit): Printable {
  return context.samples.map(({ root, xml }) => code`private const string ${root.name}Sample = ${xml};`);
}

function testClass(unit: Unit, facade: Code): Printable {
  const { context } = unit;
  const parse = code`${facade}.Parse<${runtime('RootElement')}>`;
  const [that, is] = [code`${nunit('Assert')}.That`, nunit('Is')];
  const tests = context.samples.flatMap(({ root: { name } }) => [
    code`
      ${attribute(nunit('Test'))}
      public void ${name}IsWrittenAsItIsRead()
      {
        var written = ${facade}.Format(${parse}(${name}Sample));
        ${that}(${facade}.Format(${parse}(written)), ${is}.EqualTo(written));
      }
    `,
    context.options.validation &&
      code`
        ${attribute(nunit('Test'))}
        public void ${name}IsValid() => ${that}(${facade}.Validate(${parse}(${name}Sample)), ${is}.Empty);
      `,
  ]);
  return block(
    [attribute(nunit('TestFixture')), code`public class XmlTests`],
    paragraphs([samples(unit), ...tests]),
  );
}

function benchmarkProgram(unit: Unit, facade: Code): Printable {
  const { context } = unit;
  const parse = code`${facade}.Parse<${runtime('RootElement')}>`;
  const members = code`
    ${samples(unit)}

    private static void Main()
    {
      ${context.samples.map(({ root: { name } }) => code`Run(${name.text}, ${name}Sample);`)}
    }

    private static void Run(string name, string sample)
    {
      var root = ${parse}(sample);
      Time("Read " + name, () => ${parse}(sample));
      Time("Write " + name, () => ${facade}.Format(root));
      ${context.options.validation && code`Time("Validate " + name, () => ${facade}.Validate(root));`}
    }

    private static void Time(string name, ${system('Action')} action)
    {
      // The first round waits for the compiler.
      Repeat(action);
      ${system('Console')}.WriteLine($"{name,-50} {Repeat(action),12:F1} us");
    }

    /// <summary>The mean time of a call, in microseconds, over a quarter of a second.</summary>
    private static double Repeat(${system('Action')} action)
    {
      var clock = ${imported('System.Diagnostics', 'Stopwatch')}.StartNew();
      var calls = 0;
      for (; calls == 0 || clock.ElapsedMilliseconds < 250; calls++) action();
      return clock.Elapsed.TotalMilliseconds * 1000 / calls;
    }
  `;
  return block(code`internal static class Program`, members);
}
