import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { resolveLimits } from '../../validate/options.js';
import { NodeNames } from '../../validate/tree/node-names.js';
import type { Recording } from '../../validate/tree/recording.js';
import type { CheckOptions } from '../../validate/tree/rules.js';
import { XPathError } from '../../xpath/index.js';
import type { CompiledRuleSet } from '../compile/index.js';
import { Evaluation } from '../evaluation.js';
import { translatorFor } from '../messages.js';
import { Describer } from './describe.js';
import { Documents, type RuleHost } from './documents.js';
import { RuleRunner, type Failure, type Finding, type Firing } from './firing.js';

/** Arrays never shrink, so the tree is not kept after a document of more nodes than this. */
const MAX_KEPT_NODES = 2 ** 20;

/** A finding takes about as much memory as this many nodes. */
const NODES_PER_FINDING = 10;

/** Hears of everything that happens in a check, while the nodes still exist. */
export interface Observer {
  observe(rules: CompiledRuleSet, events: readonly DescribedEvent[], documents: Documents): void;
}

export type DescribedEvent =
  { event: Firing; diagnostic?: undefined } | { event: Finding | Failure; diagnostic: Diagnostic };

/** Checks documents against one rule set, one at a time. */
export class Checker {
  private readonly names: NodeNames;
  private documents: Documents | undefined;

  constructor(
    readonly rules: CompiledRuleSet,
    private readonly host: RuleHost,
  ) {
    this.names = new NodeNames(rules.names);
  }

  check(recording: Recording, options: CheckOptions, observer?: Observer): Diagnostic[] {
    const limits = resolveLimits(options.limits, this.host.parser.limits);
    const kept = !options.limits && this.documents;
    const documents = kept || new Documents(this.rules, this.host, this.names, limits);
    try {
      return this.checkIn(documents, recording, options, observer);
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      const position = { file: options.file, line: 1, column: 1, offset: 0 };
      return [this.translator(options).diagnostic({ ...error.draft, position })];
    } finally {
      const nodeCount = documents.end();
      if (!options.limits) this.documents = nodeCount > MAX_KEPT_NODES ? undefined : documents;
    }
  }

  private checkIn(
    documents: Documents,
    recording: Recording,
    options: CheckOptions,
    observer?: Observer,
  ): Diagnostic[] {
    const root = documents.begin(recording, options.file);
    const evaluation = new Evaluation(
      documents.tree,
      { maxSteps: documents.limits.maxXPathSteps },
      documents,
      root,
    );
    const maxFindings = Math.ceil(documents.limits.maxTreeNodes / NODES_PER_FINDING);
    const runner = new RuleRunner(evaluation, options.enoughErrors, maxFindings, observer !== undefined);
    let limit: XPathError | undefined;
    try {
      runner.run(this.rules);
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      limit = error;
    }
    if (runner.events.length === 0 && !limit && !observer) return [];

    const nodes = runner.events.flatMap((event) => {
      if ('subject' in event) return [event.node, event.subject];
      return 'error' in event ? event.node : [];
    });
    const describer = new Describer(
      documents,
      this.translator(options),
      limit ? [...nodes, runner.node] : nodes,
    );
    const events = runner.events.map((event): DescribedEvent => {
      if ('subject' in event) return { event, diagnostic: describer.finding(event) };
      return 'error' in event ? { event, diagnostic: describer.failure(event) } : { event };
    });
    observer?.observe(this.rules, events, documents);
    const diagnostics = events.flatMap(({ diagnostic }) => diagnostic ?? []);
    return limit ? [...diagnostics, describer.limit(limit, runner.node)] : diagnostics;
  }

  private translator(options: CheckOptions) {
    return translatorFor(this.host.parser.localeOf(options));
  }
}
