import type { Table } from '../section.js';
import { formatFigure } from './results.js';

/** sax-wasm is left out because it does not validate. */
const SERIES = [
  { column: 'xsdkit', label: 'xsdkit', colour: '#0969da' },
  { column: 'libxml2', label: 'libxml2 (native)', colour: '#d4820a' },
  { column: 'xerces', label: 'Xerces (JDK)', colour: '#2a9d8f' },
  { column: 'libxml2-wasm', label: 'libxml2-wasm', colour: '#8c959f' },
];

const WIDTH = 760;
const MARGIN = { top: 72, right: 60, bottom: 8, left: 140 };
const BAR = 13;
const GROUP_GAP = 14;
const LEGEND_STEP = 140;

/** The throughput table as bars on one linear scale. It has its own background, to suit dark pages too. */
export function drawChart({ columns, rows }: Table): string {
  const figureOf = (row: Table['rows'][number], column: string) => row.figures[columns.indexOf(column) - 1]!;
  const series = SERIES.filter(({ column }) => rows.some((row) => figureOf(row, column) > 0));
  const longest = Math.max(...rows.flatMap((row) => series.map(({ column }) => figureOf(row, column) || 0)));
  const scale = (WIDTH - MARGIN.left - MARGIN.right) / longest;
  const groupHeight = series.length * BAR + GROUP_GAP;
  const height = MARGIN.top + rows.length * groupHeight + MARGIN.bottom;

  const legend = series.flatMap(({ label, colour }, index) => {
    const x = MARGIN.left + index * LEGEND_STEP;
    return [bar(x, 44, BAR, colour), text(x + BAR + 6, 54, label)];
  });
  const groups = rows.flatMap((row, index) => {
    const top = MARGIN.top + index * groupHeight;
    const bars = series.flatMap(({ column, colour }, place) => {
      const figure = figureOf(row, column);
      const length = Math.max(1, Math.round(figure * scale)) || 0;
      const y = top + place * BAR;
      return [
        bar(MARGIN.left, y, length, colour),
        text(MARGIN.left + length + 5, y + BAR - 3, formatFigure(figure)),
      ];
    });
    const middle = top + (series.length * BAR) / 2 + 4;
    return [text(MARGIN.left - 10, middle, row.name, ' text-anchor="end" font-size="13"'), ...bars];
  });

  const title = 'Validation speed in MB/s, on one thread (longer is faster)';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`,
    `     role="img" font-family="system-ui, sans-serif" font-size="11" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" rx="6" fill="#fff"/>`,
    text(MARGIN.left, 28, title, ' font-size="15" font-weight="600"'),
    ...legend,
    ...groups,
    '</svg>\n',
  ].join('\n');
}

const bar = (x: number, y: number, length: number, colour: string) =>
  `<rect x="${x}" y="${y}" width="${length}" height="${BAR - 2}" fill="${colour}"/>`;

const text = (x: number, y: number, content: string, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
