/** The model to a plan, by the passes below and in their order. */
import type { SchemaModel } from '../../model/components.js';
import type { Caveat } from '../errors.js';
import { assignNames } from './assign-names.js';
import { collectModules } from './collect-modules.js';
import { collectTypes, indexTypes, linkDerived } from './collect-types.js';
import { Draft, type PlanSettings } from './draft.js';
import { mapTypes } from './map-types.js';
import { Scope } from './naming.js';
import { markRecursion, orderRecords } from './order-records.js';
import type { Plan } from './types.js';

const PASSES: readonly ((draft: Draft) => void)[] = [
  indexTypes,
  collectTypes,
  linkDerived,
  mapTypes,
  ({ plan, settings }) => settings.reshape?.(plan),
  markRecursion,
  orderRecords,
  collectModules,
  assignNames,
];

export function makePlan(
  model: SchemaModel,
  settings: PlanSettings,
): { plan: Plan; scope: Scope; warnings: Caveat[] } {
  const { naming } = settings;
  const draft = new Draft(model, settings, new Scope(naming, naming.reservedTypes));
  for (const pass of PASSES) pass(draft);
  return draft;
}
