/** The tests, the benchmarks and the build file. */
import {
  code,
  GENERATED_MARK,
  imported,
  kebabCase,
  type Element,
  type Identifier,
  type Sample,
  type Settings,
} from '../../toolkit.js';
import { list, printModule } from './syntax.js';

const SAMPLES = imported('._samples', 'SAMPLES');

export function printSamples(
  samples: Sample[],
  documents: Map<Element, Identifier>,
  isNested: boolean,
): string {
  const type = code`list[tuple[type[${imported('._base', 'XmlDocument')}[${imported('typing', 'Any')}]], str]]`;
  const entries = samples.map(
    ({ root, xml }) => code`(${imported('.', 'model')}.${documents.get(root)}, ${xml})`,
  );
  return printModule('Valid documents, each with its root.', code`SAMPLES: ${type} = ${list(entries)}`, {
    isNested,
  });
}

export function printTests({ validation, packagePerNamespace: isNested }: Settings): string {
  const body = code`
    class SampleTests(${imported('', 'unittest')}.TestCase):
      def test_round_trip(self) -> None:
        for root, xml in ${SAMPLES}:
          with self.subTest(root.__name__):
            document = root.from_xml(xml)
            ${validation && code`self.assertEqual(document.validate(), [])`}
            # Unlike the values themselves, their text is equal even for NaN.
            self.assertEqual(repr(root.from_xml(document.to_xml())), repr(document))

      def test_truncated_document_is_refused(self) -> None:
        for root, xml in ${SAMPLES}:
          with self.subTest(root.__name__), self.assertRaises(${imported('.', 'xsd')}.XmlError):
            root.from_xml(xml.rstrip()[:-1])
  `;
  return printModule('Reads and writes the sample documents.', body, { isNested });
}

export function printBenchmarks({ validation, packagePerNamespace: isNested }: Settings): string {
  const body = code`
    def measure(name: str, work: ${imported('collections.abc', 'Callable')}[[], object]) -> None:
      runs, seconds = ${imported('', 'timeit')}.Timer(work).autorange()
      print(f"{name}: {runs / seconds:.0f} a second")


    def main() -> None:
      for root, xml in ${SAMPLES}:
        document = root.from_xml(xml)
        measure(f"read {root.__name__}", ${imported('functools', 'partial')}(root.from_xml, xml))
        measure(f"write {root.__name__}", document.to_xml)
        ${validation && code`measure(f"validate {root.__name__}", document.validate)`}


    if __name__ == "__main__":
      main()
  `;
  return printModule('Times the sample documents.', body, { isNested });
}

export const printProject = (packageName: string): string => `# ${GENERATED_MARK}

[build-system]
requires = ["setuptools>=64"]
build-backend = "setuptools.build_meta"

[project]
name = "${kebabCase(packageName)}"
version = "0.1.0"
requires-python = ">=3.10"

[tool.setuptools.packages.find]
include = ["${packageName}", "${packageName}.*"]

[tool.setuptools.package-data]
"*" = ["py.typed"]
`;
