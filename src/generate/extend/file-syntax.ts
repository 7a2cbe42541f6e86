/** How text is escaped in a file, by its extension. */
import { syntaxes, type Syntax } from '../print/syntax.js';

export const escapeMarkup = (text: string): string =>
  text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

const inMarkupComment = (lines: readonly string[]) =>
  lines.map((line) => `<!-- ${escapeMarkup(line).replace(/-(?=-)/g, '- ')} -->`);

const markup: Syntax = {
  indent: '  ',
  quote: escapeMarkup,
  lineComment: inMarkupComment,
  docComment: inMarkupComment,
};
const markdown: Syntax = {
  ...markup,
  quote: (text) => text.replace(/\s+/g, ' ').replace(/[\\`*_~[\]<>&|#]/g, '\\$&'),
};
/** JSON's strings, and no comments. */
const data: Syntax = { indent: '  ', quote: JSON.stringify, lineComment: () => [], docComment: () => [] };
const hashed: Syntax = { ...syntaxes.python, docComment: (lines) => syntaxes.python.lineComment(lines) };

const BY_EXTENSION: [RegExp, Syntax][] = [
  [/\.[cm]?[jt]sx?$/, syntaxes.typescript],
  [/\.go$|\bgo\.mod$/, syntaxes.go],
  [/\.java$/, syntaxes.java],
  [/\.cs$/, syntaxes.csharp],
  [/\.pyi?$/, syntaxes.python],
  [/\.rs$/, syntaxes.rust],
  [/\.(toml|ya?ml)$/, hashed],
  [/\.(xml|xsd|html|svg|csproj)$/, markup],
  [/\.md$/, markdown],
  [/\.(json|txt)$/, data],
];

export function syntaxOfFile(path: string, fallback: Syntax = data): Syntax {
  return BY_EXTENSION.find(([extension]) => extension.test(path))?.[1] ?? fallback;
}
