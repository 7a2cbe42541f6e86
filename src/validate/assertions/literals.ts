import { OVER_LIMIT } from '../../../assembly/layout/assertions.js';
import type { AtomText } from '../../../bindings/core.js';
import type { Description } from '../../diagnostics/faults/fault-report.js';
import type { NamespaceContext } from '../../model/names.js';
import { XPathError } from '../../xpath/index.js';
import type { Notes } from './expressions.js';
import { ValueAssertions } from './values.js';

/** Less than a document gets, since a schema may have any number of defaults. */
const MAX_STEPS = 10_000_000;

/** The `assertion` facet for values outside a document: defaults, enumerations, and the datatypes as an API. */
export class LiteralAssertions {
  private readonly values: ValueAssertions;
  private limit: Description | undefined;

  constructor(
    notes: Notes,
    private readonly namespaces: () => NamespaceContext,
  ) {
    this.values = new ValueAssertions(notes);
  }

  checkValueAssertions(type: number, atoms: readonly AtomText[]): number {
    this.limit = undefined;
    try {
      return Number(!this.values.check(type, atoms, this.namespaces, MAX_STEPS));
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      // A static error is reported where the test is written.
      if (!error.isLimit) return 0;
      this.limit = error.draft;
      return OVER_LIMIT;
    }
  }

  describe(value: string): Description {
    return this.limit ?? this.values.describe({ key: 'phrase/value', params: { value } }, value);
  }
}
