/**
 * The core's exports. The host copies the tables in and calls `initialize`; then for each document it
 * fills in the settings, calls `begin`, and alternates `reserve` and `feed`.
 */
import { resetChildren } from './content/children';
import { resetIdentity } from './identity/selection';
import { TABLES_ADDRESS } from './layout/tables';
import { seedHash } from './memory/bytes';
import { initializeHeap, resetHeap } from './memory/heap';
import { resetReport } from './report';
import { indexSchema, settings } from './schema';
import { resetTape } from './tape';
import { initializeAttributeSteps } from './validate/attribute-steps';
import { initializeFrames, resetFrames } from './validate/frames';
import { resetPaths } from './validate/paths';
import { initializeSteps } from './validate/steps';
import { heldText } from './validate/text';
import { initializeValues, resetValues } from './values/check';
import { resetDtd } from './xml/dtd';
import { resetInput } from './xml/input';
import { initializeNamespaces, resetNamespaces } from './xml/namespaces';
import { resetTag } from './xml/tag';
import { resetWindow } from './xml/window';

export { bindPrefix, checkLiteral, keyLength, keyStart } from './literals';
export { allocate, canLearn } from './memory/heap';
export { spellBindings } from './report';
export { takeTape } from './tape';
export { compareKeys } from './values/order';
export { declareAttribute, declareEntity, declareIncomplete } from './xml/dtd';
export { feed, reserve } from './xml/window';
// Exported only so that the optimiser leaves them apart, and the fast loop has the registers to itself.
export { findAttributeStep, finishStartTag, record, takeSpecial } from './validate/fast-attributes';
export { finishSimpleElement, predictAgain, runFastPath } from './validate/fast-path';

/** The heap starts `tablesSize` bytes after the tables. Returns the address of the settings. */
export function initialize(tablesSize: usize, seedLow: u32, seedHigh: u32): usize {
  assert(__heap_base <= TABLES_ADDRESS, 'The static data has outgrown its room below the tables.');
  initializeHeap(TABLES_ADDRESS + tablesSize);
  seedHash((u64(seedHigh) << 32) | seedLow);
  indexSchema();
  initializeNamespaces();
  initializeValues();
  initializeSteps();
  initializeAttributeSteps();
  initializeFrames();
  return changetype<usize>(settings);
}

export function begin(): void {
  resetNamespaces();
  resetHeap();
  resetReport();
  resetInput();
  resetWindow();
  resetDtd();
  resetTag();
  resetValues();
  resetChildren();
  resetFrames();
  resetPaths();
  resetTape();
  resetIdentity();
  heldText.forget();
}
