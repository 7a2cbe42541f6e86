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
