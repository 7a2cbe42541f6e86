/** The Maven build, and the tests and benchmarks made from sample documents. */
import {
  code,
  GENERATED_MARK,
  imported,
  paragraphs,
  type Code,
  type GeneratedFile,
  type Sample,
} from '../../toolkit.js';
import { JAXB_ELEMENT, LIST, literal } from './syntax.js';
import type { Unit } from './unit.js';

/** Each is `group:artifact:version`, with a scope if it has one. */
const DEPENDENCIES = {
  binding: ['jakarta.xml.bind:jakarta.xml.bind-api:4.0.5', 'org.glassfish.jaxb:jaxb-runtime:4.0.9:runtime'],
  validation: [
    'jakarta.validation:jakarta.validation-api:3.1.1',
    'org.hibernate.validator:hibernate-validator:9.2.0.Final:runtime',
    'org.glassfish.expressly:expressly:6.0.0:runtime',
  ],
  json: ['com.fasterxml.jackson.core:jackson-databind:2.22.1'],
  tests: ['org.junit.jupiter:junit-jupiter:5.14.5:test'],
  benchmarks: ['org.openjdk.jmh:jmh-core:1.37:test', 'org.openjdk.jmh:jmh-generator-annprocess:1.37:test'],
};
const PLUGINS = [
  'org.apache.maven.plugins:maven-resources-plugin:3.3.1',
  'org.apache.maven.plugins:maven-compiler-plugin:3.13.0',
  'org.apache.maven.plugins:maven-surefire-plugin:3.5.2',
  'org.apache.maven.plugins:maven-jar-plugin:3.4.2',
];

export function projectFiles(unit: Unit): GeneratedFile[] {
  const { options, samples } = unit.context;
  const hasSamples = samples.length > 0;
  return [
    options.project && { path: 'pom.xml', content: pom(unit) },
    options.tests && hasSamples && unit.file(unit.names.test, tests(unit), 'test'),
    options.benchmarks && hasSamples && unit.file(unit.names.benchmark, benchmarks(unit), 'test'),
  ].filter((file) => file !== false);
}

function pom(unit: Unit): string {
  const { options } = unit.context;
  const packageName = unit.fullName('');
  const features = (['validation', 'json', 'tests', 'benchmarks'] as const).filter((it) => options[it]);
  const dependencies = [...DEPENDENCIES.binding, ...features.flatMap((it) => DEPENDENCIES[it])];
  const entries = (tag: string, coordinates: string[], margin: string) =>
    coordinates
      .flatMap((coordinate) => {
        const tags = ['groupId', 'artifactId', 'version', 'scope'];
        const parts = coordinate
          .split(':')
          .map((part, index) => `  <${tags[index]}>${part}</${tags[index]}>`);
        return [`<${tag}>`, ...parts, `</${tag}>`];
      })
      .join(`\n${margin}`);
  // Later JDKs run JMH's annotation processor only when asked to.
  const processing = options.benchmarks ? PROCESSOR_PROFILE : '';
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${GENERATED_MARK} -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${packageName}</groupId>
  <artifactId>${packageName.split('.').at(-1)}</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    ${entries('dependency', dependencies, '    ')}
  </dependencies>

  <build>
    <plugins>
      ${entries('plugin', PLUGINS, '      ')}
    </plugins>
  </build>${processing}
</project>
`;
}

const PROCESSOR_PROFILE = `

  <profiles>
    <profile>
      <id>annotation-processing</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <maven.compiler.proc>full</maven.compiler.proc>
      </properties>
    </profile>
  </profiles>`;

const sampleConstant = ({ root, xml }: Sample) =>
  code`private static final String SAMPLE_${root.name} = ${literal(xml)};`;

function tests({ names, context }: Unit): Code {
  const { validation } = context.options;
  const junit = (name: string) => imported('org.junit.jupiter.api', name);
  const assertEquals = code`${junit('Assertions')}.assertEquals`;
  const provider = code`${imported('jakarta.validation', 'Validation')}.buildDefaultValidatorFactory().getValidator()`;
  const isValid = ({ root }: Sample) => code`
    @${junit('Test')}
    void validates${root.name}() {
      ${JAXB_ELEMENT}<?> root = ${names.xml}.parse(SAMPLE_${root.name});
      ${assertEquals}(${LIST}.of(), ${names.xml}.validate(root));
      ${root.type.kind === 'record' && code`${assertEquals}(${imported('java.util', 'Set')}.of(), ${provider}.validate(root.getValue()));`}
    }
  `;
  const roundTrips = ({ root }: Sample) => code`
    @${junit('Test')}
    void readsAndWrites${root.name}() {
      ${JAXB_ELEMENT}<?> root = ${names.xml}.parse(SAMPLE_${root.name});
      ${assertEquals}(${root.xmlName.localName}, root.getName().getLocalPart());
      String written = ${names.xml}.toXml(root);
      ${assertEquals}(written, ${names.xml}.toXml(${names.xml}.parse(written)));
    }
  `;
  const methods = context.samples.flatMap((sample) => [roundTrips(sample), validation && isValid(sample)]);
  return code`
    class ${names.test} {
      ${paragraphs([context.samples.map(sampleConstant), ...methods])}
    }
  `;
}

function benchmarks({ names, context }: Unit): Code {
  const jmh = (name: string) => imported('org.openjdk.jmh.annotations', name);
  const measure = (verb: Code, { root }: Sample, body: Code) => code`
    @${jmh('Benchmark')}
    public Object ${verb}${root.name}() {
      return ${names.xml}.${body};
    }
  `;
  const members = context.samples.flatMap((sample) => {
    const { name } = sample.root;
    return [
      [
        sampleConstant(sample),
        code`private final ${JAXB_ELEMENT}<?> parsed${name} = ${names.xml}.parse(SAMPLE_${name});`,
      ],
      measure(code`read`, sample, code`parse(SAMPLE_${name})`),
      measure(code`write`, sample, code`toXml(parsed${name})`),
      context.options.validation && measure(code`validate`, sample, code`validate(parsed${name})`),
    ];
  });
  return code`
    /** Run {@code org.openjdk.jmh.Main} on the test class path. */
    @${jmh('State')}(${jmh('Scope')}.Benchmark)
    @${jmh('Fork')}(1)
    @${jmh('Warmup')}(iterations = 3, time = 1)
    @${jmh('Measurement')}(iterations = 5, time = 1)
    public class ${names.benchmark} {
      ${paragraphs(members)}
    }
  `;
}
