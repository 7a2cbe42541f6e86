import type { GenerationContext, Plan } from '../../toolkit.js';
import type { Enum } from './enums.js';
import type { Layout } from './layout.js';

/** One module of types: all of them, or those of one package. */
export interface Unit extends GenerationContext {
  /** The plan of all modules. */
  whole: Plan;
  layout: Layout;
  /** The module of a namespace that has no global elements has none. */
  root?: Enum;
  /** What a crate may declare only once goes into its first module. */
  isFirst: boolean;
}
