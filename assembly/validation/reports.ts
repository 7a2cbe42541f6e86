/** Reports that name the declaration or the attribute concerned. */
import { Fault } from '../layout/session';
import { Frame } from '../state/frames';
import { report, reportAt, reportElement, setAttribute } from '../xml/report';
import { Attribute } from '../xml/tag';

/** Reports a fault that concerns an open element's declaration or type. */
export function reportDeclared(fault: Fault, frame: Frame): void {
  describeDeclaration(frame);
  reportElement(fault, frame);
}

export function describeDeclaration(frame: Frame): void {
  const element = frame.step.element;
  report.declaration = element ? element.note : 0;
  if (!report.type) report.type = frame.type.note;
}

export function reportAttribute(fault: Fault, attribute: Attribute): void {
  setAttribute(attribute.start, attribute.length);
  reportAt(fault, attribute.place);
}
