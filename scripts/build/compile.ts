import { relative, sep } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

/** The text of each output file, by its path. */
export type Outputs = Map<string, string>;

export async function compile(options: BuildOptions): Promise<Outputs> {
  // Every start of a process scans this text. Names stay, for the sake of stack traces.
  const compact = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
  const { outputFiles } = await build({
    bundle: true,
    target: 'es2022',
    ...compact,
    ...options,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [relative('', path).replaceAll(sep, '/'), text]));
}
