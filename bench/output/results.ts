import type { Findings } from '../section.js';

export interface Results {
  machine: string;
  versions: Record<string, string>;
  /** By the name of the section. */
  sections: Record<string, Findings>;
  skipped: string[];
  failures: string[];
}

/** Three significant digits, but every digit of a whole number. */
export function formatFigure(figure: number): string {
  if (Number.isNaN(figure)) return '–';
  return figure.toLocaleString(
    'en-US',
    figure >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}
