/** What `--project`, `--tests` and `--benchmarks` add. */
import { code, GENERATED_MARK, imported, paragraphs, raw } from '../../toolkit.js';
import type { GenerationContext, Printable, Settings } from '../../toolkit.js';
import { braced, rawString, xml } from './gofmt.js';

const GO_VERSION = '1.23';
const testing = imported('testing', 'testing');

export const goMod = ({ packageName }: Settings): string =>
  `// ${GENERATED_MARK}\n\nmodule ${modulePathOf(packageName)}\n\ngo ${GO_VERSION}\n`;

/** Paths without a dot belong to the standard library, so a module called `time` or `log` would not build. */
export const modulePathOf = (packageName: string): string =>
  packageName.split('/')[0]!.includes('.') ? packageName : `example.com/${packageName}`;

export function printTests({ samples, options }: GenerationContext): Printable {
  const { tests, benchmarks, validation } = options;
  return paragraphs([
    tests && roundTripTest(validation),
    ...(benchmarks ? benchmarksOf(validation) : []),
    code`
      func readSample(tb ${testing}.TB, data []byte) *RootElement {
        tb.Helper()
        root := new(RootElement)
        if err := ${xml}.Unmarshal(data, root); err != nil {
          tb.Fatal(err)
        }
        return root
      }

      func writeSample(tb ${testing}.TB, root *RootElement) []byte {
        tb.Helper()
        data, err := ${xml}.Marshal(root)
        if err != nil {
          tb.Fatal(err)
        }
        return data
      }
    `,
    braced(
      code`var samples = []struct{ name, text string }`,
      samples.map(({ root }) => code`{${root.name.text}, sampleOf${root.name}},`),
    ),
    ...samples.map(({ root, xml: text }) => code`const sampleOf${root.name} = ${rawString(text)}`),
  ]);
}

function roundTripTest(validation: boolean): Printable {
  const validates = code`
    if err := root.Validate(); err != nil {
      t.Error(err)
    }
  `;
  return code`
    func TestRoundTrip(t *${testing}.T) {
      for _, sample := range samples {
        t.Run(sample.name, func(t *${testing}.T) {
          root := readSample(t, []byte(sample.text))
          ${validation && validates}
          first := writeSample(t, root)
          second := writeSample(t, readSample(t, first))
          if !${imported('bytes', 'bytes')}.Equal(first, second) {
            t.Errorf("reading and writing changed\\n%s\\ninto\\n%s", first, second)
          }
        })
      }
    }
  `;
}

function benchmarksOf(validation: boolean): Printable[] {
  const parsed = code`root := readSample(b, []byte(sample.text))`;
  const validates = code`
    if err := root.Validate(); err != nil {
      b.Fatal(err)
    }
  `;
  return [
    benchmark('Unmarshal', code`data := []byte(sample.text)`, code`readSample(b, data)`),
    benchmark('Marshal', parsed, code`writeSample(b, root)`),
    validation && benchmark('Validate', parsed, validates),
  ];
}

const benchmark = (name: string, setUp: Printable, step: Printable) => code`
  func Benchmark${raw(name)}(b *${testing}.B) {
    for _, sample := range samples {
      b.Run(sample.name, func(b *${testing}.B) {
        ${setUp}
        b.SetBytes(int64(len(sample.text)))
        b.ReportAllocs()
        b.ResetTimer()
        for range b.N {
          ${step}
        }
      })
    }
  }
`;
