/** `Cargo.toml`, and the tests and benchmarks made from sample documents. */
import {
  code,
  GENERATED_MARK,
  identifier,
  paragraphs,
  print,
  raw,
  Scope,
  snakeCase,
  syntaxes,
} from '../../toolkit.js';
import type { GenerationContext, Identifier, Printable, Sample, Settings } from '../../toolkit.js';
import { naming } from './naming.js';

/** A crate cannot be named after one that it uses. */
const USED_CRATES = ['base64', 'bigdecimal', 'chrono', 'core', 'quick_xml', 'regex', 'serde', 'std', 'test'];

const crateName = ({ packageName }: Settings): Identifier =>
  new Scope(naming, USED_CRATES).claim(snakeCase(packageName));

/** The sections of `Cargo.toml` that the code needs. */
export const requirements = ({ typesOnly }: Settings): string[] => [
  '[features]',
  'default = ["serde"]',
  '',
  '[dependencies]',
  'base64 = "0.22"',
  'bigdecimal = "0.4.8"',
  'chrono = { version = "0.4.38", default-features = false, features = ["std"] }',
  ...(typesOnly
    ? []
    : ['quick-xml = "0.38.4"', 'regex = { version = "1.11", default-features = false, features = ["std"] }']),
  'serde = { version = "1", features = ["derive"], optional = true }',
];

export function manifest(options: Settings): string {
  const benchmark = code`
    [[bench]]
    name = "documents"
    harness = false
  `;
  const sections = paragraphs([
    code`
      # ${raw(GENERATED_MARK)}

      [package]
      name = ${crateName(options).text}
      version = "0.1.0"
      edition = "2021"
    `,
    requirements(options).map(raw),
    options.benchmarks && benchmark,
  ]);
  return `${print(syntaxes.rust, sections)}\n`;
}

export function printTests({ samples, options }: GenerationContext, root: Identifier): Printable {
  const scope = new Scope(naming);
  const tests = samples.map(
    (sample) => code`
      #[test]
      fn ${scope.claim(snakeCase(`round trip ${sample.root.name.text}`))}() {
        let document = super::${root}::from_xml(${sample.xml}).unwrap();
        ${options.validation && code`document.validate().unwrap();`}
        let xml = document.to_xml().unwrap();
        assert_eq!(super::${root}::from_xml(&xml).unwrap().to_xml().unwrap(), xml);
      }
    `,
  );
  return paragraphs([
    ...tests,
    code`
      #[test]
      fn refuses_a_truncated_document() {
        assert!(super::${root}::from_xml("<").is_err());
      }
    `,
  ]);
}

/** The samples of one module, and the path from the crate to its enum of roots. */
export interface SampleGroup {
  samples: Sample[];
  root: Printable;
}

export function printBenchmarks(options: Settings, groups: SampleGroup[]): Printable {
  const module = options.project ? crateName(options) : identifier('schema');
  const measured = groups.map(
    ({ samples, root }) => code`
      let samples: &[(&str, &str)] = &[
        ${samples.map((sample) => code`(${sample.root.name.text}, ${sample.xml}),`)}
      ];
      for (name, xml) in samples {
        let document = ${module}::${root}::from_xml(xml).unwrap();
        measure(name, "read", || ${module}::${root}::from_xml(black_box(xml)));
        measure(name, "write", || black_box(&document).to_xml());
        ${options.validation && code`measure(name, "validate", || black_box(&document).validate());`}
      }
    `,
  );
  return paragraphs([
    code`
      use std::hint::black_box;
      use std::time::{Duration, Instant};
    `,
    !options.project &&
      code`
        #[path = "../mod.rs"]
        pub mod schema;
      `,
    code`
      fn main() {
        ${measured}
      }

      fn measure<T>(name: &str, action: &str, run: impl Fn() -> T) {
        black_box(run());
        let (start, mut runs) = (Instant::now(), 0);
        while runs == 0 || start.elapsed() < Duration::from_millis(200) {
          black_box(run());
          runs += 1;
        }
        println!("{name}/{action}: {:?}", start.elapsed() / runs);
      }
    `,
  ]);
}
