import { format } from 'prettier';
import { isMet, type Table, type Target } from '../section.js';
import { formatFigure, type Results } from './results.js';

export function printMarkdown({ machine, versions, sections, skipped, failures }: Results): Promise<string> {
  const programs = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  const findings = Object.values(sections);
  const parts = [
    [machine, ...programs].join('; ') + '.',
    ...findings.flatMap(({ table }) => printTable(table)),
    ...printTargets(findings.flatMap(({ targets }) => targets)),
    ...skipped.map((reason) => `Skipped: ${reason}.`),
    ...failures.map((failure) => `Failed:\n\n~~~\n${failure}\n~~~`),
  ];
  return format(parts.join('\n\n'), { parser: 'markdown' });
}

/** One section for the manual. It names its own machine and versions, since sections come from different runs. */
export async function printSection({ machine, versions, sections }: Results, name: string): Promise<string> {
  const { table } = sections[name]!;
  const tableParts = printTable(table);
  if (tableParts.length === 0) return '';
  const words = [table.title, ...table.columns].join(' ').split(/[\s,]+/);
  const programs = Object.entries(versions)
    .filter(([program]) => program === 'xsdkit' || words.includes(program))
    .map((entry) => entry.join(' '));
  const parts = [...tableParts, `${[machine, ...programs].join('; ')}.`];
  return format(parts.join('\n\n'), { parser: 'markdown' });
}

const MARKED_PART = /(?<=<!-- bench:start -->)[^]*(?=<!-- bench:end -->)/;
const SECTION = /<!-- section:([\w.-]+) -->\s*([^]*?)(?=\s*<!-- section:|\s*$)/g;

/** Puts the printed sections between the page's markers, in the given order. A section with no new text keeps its old. */
export function replaceSections(page: string, printed: ReadonlyMap<string, string>, order: string[]): string {
  if (!MARKED_PART.test(page)) throw new Error('The page lacks <!-- bench:start --> and <!-- bench:end -->.');
  return page.replace(MARKED_PART, (part) => {
    const kept = new Map([...part.matchAll(SECTION)].map(([, name, text]) => [name, text]));
    const sections = order.map((name) => {
      const text = printed.get(name)?.trim() || kept.get(name);
      return text ? `<!-- section:${name} -->\n\n${text}\n\n` : '';
    });
    return `\n\n${sections.join('')}`;
  });
}

/** Columns that hold nothing are left out. */
function printTable({ title, columns: [heading, ...columns], rows }: Table): string[] {
  const isMeasured = (_: unknown, column: number) =>
    rows.some(({ figures }) => !Number.isNaN(figures[column]));
  const shown = columns.filter(isMeasured);
  if (shown.length === 0) return [];
  const body = rows.map(({ name, figures }) => [name, ...figures.filter(isMeasured).map(formatFigure)]);
  return [`### ${title}`, grid([[heading!, ...shown], ['-', ...shown.map(() => '-:')], ...body])];
}

function printTargets(targets: Target[]): string[] {
  if (targets.every(({ figure }) => Number.isNaN(figure))) return [];
  const body = targets.map((target) => {
    const { work, figure, unit, relation, bound } = target;
    const goal = `${relation} ${bound}${unit}`;
    if (Number.isNaN(figure)) return [work, '–', goal, 'not measured'];
    return [work, formatFigure(figure) + unit, goal, isMet(target) ? 'met' : '**missed**'];
  });
  return ['### Targets', grid([['work', 'measured', 'target', 'result'], ['-', '-:', '-:', '-'], ...body])];
}

const grid = (rows: string[][]) => rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
