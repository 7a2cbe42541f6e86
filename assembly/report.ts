/** Faults leave the core as records. Whoever finds one sets its details on `report`, then sends it. */
import * as host from './host';
import { Fault, Mode, Position, Report } from './layout/session';
import { Buffer } from './memory/buffer';
import { clear } from './memory/heap';
import { settings } from './schema';
import { Frame, open, positionOf } from './validate/frames';
import { Path, pathOf, spellPath } from './validate/paths';
import { placeOf } from './xml/input';
import { appendBindings } from './xml/namespaces';
import { locate } from './xml/position';

export const report = changetype<Report>(memory.data(offsetof<Report>() + 16, 16));
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

const bindings = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

@unmanaged
class Faults {
  found: bool;
}

export const faults = changetype<Faults>(memory.data(offsetof<Faults>()));

export function resetReport(): void {
  faults.found = false;
  bindings.forget();
  clearReport();
}

/** The namespaces in scope as a `Text`, so that a message can spell names as the document would. */
export function spellBindings(): usize {
  bindings.length = 0;
  bindings.push<u32>(0);
  appendBindings(bindings);
  store<u32>(bindings.start, bindings.length - 4);
  return bindings.start;
}

function clearReport(): void {
  clear(changetype<usize>(report), offsetof<Report>());
}

export function setText(text: usize, length: usize): void {
  report.text = text;
  report.textLength = length;
}

export function setAttribute(name: usize, length: usize): void {
  report.attribute = name;
  report.attributeLength = length;
}

export function reportWithPath(fault: Fault, position: Position, path: Path | null): void {
  if (settings.mode & Mode.Quiet) host.stop();
  faults.found = true;
  if (settings.mode & Mode.Unreported && fault >= Fault.UndeclaredRoot) return clearReport();
  const spelled = spellPath(path);
  report.fault = fault;
  report.position = position;
  report.path = spelled.start;
  report.pathLength = spelled.length;
  host.report(report);
  clearReport();
}

/** Reports a fault at an address in the input, inside the innermost open element. */
export function reportAt(fault: Fault, address: usize): void {
  locate(placeOf(address), here);
  reportWithPath(fault, here, pathOf(open.frame));
}

/** Reports a fault at the start tag of an open element. */
export function reportElement(fault: Fault, frame: Frame): void {
  reportWithPath(fault, positionOf(frame), pathOf(frame));
}

/** Reports a fault that ends the document. It does not return. */
export function fail(fault: Fault, address: usize): void {
  reportAt(fault, address);
  host.stop();
  unreachable();
}
