import { UNIVERSAL_FLAGS } from './arguments.js';
import type { Command } from './command.js';
import { COMMANDS } from './commands/index.js';
import { longName } from './flag.js';

const WIDTH = 100;

type Row = [term: string, meaning: string];

export function generalHelp(): string {
  return paragraphs(
    'Usage: xsdkit COMMAND [options]',
    table(
      'Commands',
      Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]),
    ),
    table('Exit codes', [
      ['0', 'Done, and everything was valid'],
      ['1', 'A document was invalid or malformed (for check, a schema was)'],
      ['2', 'The job could not run: wrong usage, a missing file, a schema that does not load'],
    ]),
    "Run 'xsdkit COMMAND --help' for a command's options, and 'xsdkit --version' for the version.",
  );
}

export function commandHelp(name: string, { usage, description, flags, examples }: Command): string {
  const sections = new Map<string, Row[]>([['Options', []]]);
  for (const [key, flag] of Object.entries({ ...flags, ...UNIVERSAL_FLAGS })) {
    const { short, placeholder = '', section = 'Options' } = flag;
    const term = `${short ? `-${short},` : '   '} --${longName(key)} ${placeholder}`.trimEnd();
    sections.set(section, [...(sections.get(section) ?? []), [term, flag.description]]);
  }
  return paragraphs(
    `Usage: xsdkit ${name} ${usage}`,
    wrap(description, 0),
    ...[...sections].map(([heading, rows]) => table(heading, rows)),
    ['Examples:', ...examples].join('\n  '),
  );
}

function paragraphs(...texts: string[]): string {
  return `${texts.join('\n\n')}\n`;
}

function table(heading: string, rows: Row[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const lines = rows.map(([term, meaning]) => `  ${term}`.padEnd(indent) + wrap(meaning, indent));
  return [`${heading}:`, ...lines].join('\n');
}

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(indent)}`);
}
