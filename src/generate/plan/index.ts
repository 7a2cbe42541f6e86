/** The model to a plan, by the passes below and in their order. */
import type { SchemaModel } from '../../model/components.js';
import type { WarningDraft } from '../errors.js';
import { assignNames } from './assign-names.js';
import { collectModules } from './collect-modules.js';
import { collectTypes, indexTypes, linkDerived } from './collect-types.js';
import { dropUnused } from './drop-unused.js';
import { ignoreFields } from './ignore-fields.js';
import { mapTypes } from './map-types.js';
import { Scope } from './naming.js';
import { markRecursion, orderRecords } from './order-records.js';
import { Planner, type PlanSettings } from './planner.js';
import { mapPlcTypes } from './plc-types.js';
import { rename } from './rename.js';
import { selectGlobals } from './select-globals.js';
import type { Plan } from './types.js';

const PASSES: readonly ((planner: Planner) => void)[] = [
  indexTypes,
  selectGlobals,
  collectTypes,
  linkDerived,
  ignoreFields,
  mapTypes,
  mapPlcTypes,
  rename,
  ({ plan, settings }) => settings.reshape?.(plan),
  dropUnused,
  markRecursion,
  orderRecords,
  collectModules,
  assignNames,
];

export function makePlan(
  model: SchemaModel,
  settings: PlanSettings,
): { plan: Plan; scope: Scope; warnings: WarningDraft[] } {
  const { naming } = settings;
  const planner = new Planner(model, settings, new Scope(naming, naming.reservedTypes));
  for (const pass of PASSES) pass(planner);
  return planner;
}
