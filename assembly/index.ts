/**
 * The core's exports. The host copies the tables in and calls `initialize`; then for each document it
 * fills in the settings, calls `begin`, and alternates `reserve` and `feed`.
 */
import { resetChildren } from './content/children';
import { initializeGroupIndex } from './content/group-index';
import { initializeGuards } from './content/guards';
import { initializeStartPoints, startPointOf } from './content/start-points';
import { resetIdentity } from './identity/selection';
import { TABLES_ADDRESS } from './layout/tables';
import { initializeSplats } from './memory/bytes';
import { seedHash } from './memory/hash';
import { initializeHeap, limitHeap, resetHeap } from './memory/heap';
import { settings } from './settings';
import { initializeAttributeSteps } from './state/attribute-steps';
import { initializeFrames, resetFrames } from './state/frames';
import { indexNames, schema } from './state/schema';
import { initializeSteps } from './state/steps';
import { initializeVariants } from './state/variants';
import { resetAssertionTape } from './tape/assertions';
import { resetNodeTape } from './tape/nodes';
import { resetTape } from './tape/writer';
import { heldText } from './validation/held-text';
import { resetPart } from './validation/parts';
import { initializeValues, resetValues } from './values/check';
import { initializeLiterals } from './values/known-literals';
import { resetDtd } from './xml/dtd';
import { resetInput } from './xml/input';
import { numberNamespaces } from './xml/namespace-numbers';
import { initializeNamespaces, resetNamespaces } from './xml/namespaces';
import { resetPaths } from './xml/paths';
import { resetReport } from './xml/report';
import { resetTag } from './xml/tag';
import { resetWindow } from './xml/window';

export { bindPrefix, checkLiteral, keyLength, keyStart } from './validation/literals';
export { addPathStep, addRootElement, setRootType } from './validation/parts';
export { allocate, canLearn, lastingSize } from './memory/heap';
export { spellBindings } from './xml/namespaces';
export { takeNodeTape } from './tape/nodes';
export { takeTape } from './tape/writer';
export { compareKeys } from './values/order';
export { declareAttribute, declareEntity, declareIncomplete } from './xml/dtd';
export { feed } from './loop/feed';
export { fromSingleBytes, fromUtf16 } from './xml/transcode';
export { reserve } from './xml/window';
// Exported only so that the optimiser leaves them apart, and the inner loop has the registers to itself.
export { passLongGuards } from './content/memory';
export { skipIgnoredMarkup } from './loop/fast-text';
export { takeOtherAttribute } from './loop/inner-attributes';
export { lookCloser, runInnerLoop } from './loop/inner-loop';
export { isValidOtherValue } from './values/shortcuts';
export { lookUpAttribute, predictAttribute, predictStep } from './loop/predictions';

/** The heap starts `tablesSize` bytes after the tables. Returns the address of the settings. */
export function initialize(tablesSize: usize, seedLow: u32, seedHigh: u32): usize {
  assert(__heap_base <= TABLES_ADDRESS, 'The static data has outgrown its room below the tables.');
  initializeSplats();
  initializeHeap(TABLES_ADDRESS + tablesSize);
  seedHash((u64(seedHigh) << 32) | seedLow);
  numberNamespaces(schema.namespaces);
  indexNames();
  initializeNamespaces();
  initializeValues();
  initializeLiterals();
  initializeSteps();
  initializeAttributeSteps();
  initializeVariants();
  initializeGroupIndex();
  initializeGuards();
  initializeStartPoints();
  initializeFrames(startPointOf(schema.documentType));
  return changetype<usize>(settings);
}

export function begin(): void {
  resetNamespaces();
  resetIdentity();
  resetHeap();
  resetReport();
  resetInput();
  resetWindow();
  resetDtd();
  resetTag();
  resetValues();
  resetChildren();
  resetFrames();
  resetPart();
  resetPaths();
  resetTape();
  resetNodeTape();
  resetAssertionTape();
  heldText.forget();
  limitHeap(settings.maxMemory);
}
