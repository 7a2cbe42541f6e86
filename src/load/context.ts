import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { Position } from '../model/position.js';
import type { Limits } from '../xml/limits.js';
import type { Locations } from './locations.js';
import type { Sources } from './sources.js';
import type { XmlReader } from './xml/read-xml.js';

/** What the parts of one load share. */
export interface LoadContext {
  readonly limits: Limits;
  readonly locations: Locations;
  readonly sources: Sources;
  readonly xml: XmlReader;
  readonly diagnostics: DiagnosticDraft[];
}

/** For a problem with a file as a whole. */
export const startOf = (file: string): Position => ({ file, line: 1, column: 1, offset: 0 });
