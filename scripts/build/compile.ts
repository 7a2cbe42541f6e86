import { relative, sep } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { cataloguesAsJson } from './catalogues.js';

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
    plugins: [...(options.plugins ?? []), cataloguesAsJson],
    write: false,
  });
  return new Map(
    outputFiles.map(({ path, text }) => [
      relative('', path).replaceAll(sep, '/'),
      options.charset === 'utf8' ? text : toAscii(text),
    ]),
  );
}

/**
 * esbuild escapes all but regular expressions. One character beyond ASCII makes V8 hold a whole file at two bytes
 * each, and breaks it on a page that declares no encoding.
 */
function toAscii(code: string): string {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
