/** The model to a plan, by the passes below and in their order. */
import type { SchemaModel } from '../../model/components.js';
import { assignNames } from './assign-names.js';
import { attachChecks } from './attach-checks.js';
import { collectModules } from './collect-modules.js';
import { collectTypes, indexTypes, linkDerived } from './collect-types.js';
import { addContentModels } from './content-model.js';
import { dropUnused } from './drop-unused.js';
import { ignoreFields } from './ignore-fields.js';
import { mapTypes } from './map-types.js';
import { markRecursion, orderRecords } from './order-records.js';
import { Planner, type PlanSettings } from './planner.js';
import { mapPlcTypes } from './plc-types.js';
import { rename } from './rename.js';
import { reshape } from './reshape.js';
import { selectGlobals } from './select-globals.js';
import { warnOfXsd11Losses } from './xsd11.js';

const PASSES: readonly ((planner: Planner) => void)[] = [
  indexTypes,
  selectGlobals,
  collectTypes,
  linkDerived,
  ignoreFields,
  mapTypes,
  mapPlcTypes,
  rename,
  reshape,
  dropUnused,
  markRecursion,
  orderRecords,
  addContentModels,
  attachChecks,
  warnOfXsd11Losses,
  collectModules,
  assignNames,
];

export function makePlan(
  model: SchemaModel,
  settings: PlanSettings,
): Pick<Planner, 'plan' | 'scope' | 'scopeOf' | 'warnings'> {
  const planner = new Planner(model, settings);
  for (const pass of PASSES) pass(planner);
  return planner;
}
