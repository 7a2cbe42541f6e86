import type { Session } from './session.js';

/** One part of the benchmark. To add one, write a file in sections/ and list it in run.ts. */
export interface Section {
  name: string;
  /** It takes part in the first round alone. */
  runsOnce?: boolean;
  /** The names of inputs of its own, which filters can choose. `session.chooses` says whether they did. */
  inputs?(): string[];
  run(session: Session): Findings;
}

/** Throughout, a figure that was not measured is `NaN`, so that what derives from it is not measured either. */
export interface Findings {
  table: Table;
  targets: Target[];
}

export interface Table {
  title: string;
  /** The first heads the rows' names. */
  columns: string[];
  rows: { name: string; figures: number[] }[];
}

export interface Target {
  work: string;
  figure: number;
  unit: '×' | ' MB' | ' kB' | ' ms';
  relation: '≥' | '>' | '≤' | '<';
  bound: number;
}

export function isMet({ figure, relation, bound }: Target): boolean {
  return { '≥': figure >= bound, '>': figure > bound, '≤': figure <= bound, '<': figure < bound }[relation];
}

export const ratio = (work: string, figure: number, relation: Target['relation'], bound: number): Target => ({
  work,
  figure,
  unit: '×',
  relation,
  bound,
});
