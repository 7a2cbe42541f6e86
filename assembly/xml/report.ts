/** Faults leave the core as records. Whoever finds one sets its details on `report`, then sends it. */
import * as host from '../host';
import { Fault, Mode, Position, Report } from '../layout/session';
import { byteAt } from '../memory/bytes';
import { clear } from '../memory/heap';
import { settings } from '../settings';
import { sequenceLength } from './characters';
import { placeOf } from './input';
import { Prefix } from './namespaces';
import { OpenElement, openElements, positionOf } from './open-elements';
import { Path, pathOf, spellPath } from './paths';
import { locate } from './position';

export const report = changetype<Report>(memory.data(offsetof<Report>() + 16, 16));
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

@unmanaged
class Faults {
  found: bool;
}

export const faults = changetype<Faults>(memory.data(offsetof<Faults>()));

export function resetReport(): void {
  faults.found = false;
  clearReport();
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

export function setReportNamespace(prefix: Prefix): void {
  report.namespace = prefix.uri;
  report.namespaceLength = prefix.uriLength;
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
  reportWithPath(fault, here, pathOf(openElements.innermost));
}

/** Reports a fault at the start tag of an open element. */
export function reportElement(fault: Fault, element: OpenElement): void {
  reportWithPath(fault, positionOf(element), pathOf(element));
}

/** Reports a fault that ends the document. It does not return. */
export function fail(fault: Fault, address: usize): void {
  reportAt(fault, address);
  host.stop();
  unreachable();
}

export function failAtCharacter(fault: Fault, p: usize): void {
  setText(p, sequenceLength(byteAt(p)));
  fail(fault, p);
}
