/** Works out all that follows from the declaration and the type of a step, for the fast path. */
import { newStartPoint, startPointOf } from '../content/start-points';
import { Content, ElementFlag, ElementRecord, Role, Shortcut, TypeFlag, TypeRecord } from '../layout/tables';
import { TEMPLATE_SIZE } from '../memory/bytes';
import { ANY_PATH, Concern } from '../state/concerns';
import { CONTENT_FLAGS, Frame, FrameFlag } from '../state/frames';
import { schema } from '../state/schema';
import { closedPoint, Step, StepFlag } from '../state/steps';
import { concernsXPath } from './assertions';

/** The flags that an element of a type starts with. */
export function frameFlagsFor(type: TypeRecord, element: ElementRecord | null): u32 {
  const simple = type.simple;
  const value = element ? element.value : null;
  const holdsText = simple
    ? simple.shortcut != Shortcut.AnyText || value != null
    : value != null && (value.fixed != 0 || type.content != Content.Mixed);
  return type.content | (holdsText ? FrameFlag.HoldsText : 0);
}

export function assignType(step: Step, element: ElementRecord | null, type: TypeRecord): void {
  step.element = element;
  step.type = type;
  step.frameFlags = frameFlagsFor(type, element);
  step.requiredCount = type.requiredCount;
  // A point of its own lets each step predict its own first child.
  const model = type.model;
  step.inside = model && !(step.flags & StepFlag.Temporary) ? newStartPoint(model) : startPointOf(type);

  const holdsComplexContent = !type.simple && bool(step.frameFlags & FrameFlag.HoldsText);
  const abstractElement = element != null && bool(element.flags & ElementFlag.Abstract);
  if (abstractElement || holdsComplexContent || step.flags & StepFlag.Undeclared)
    step.flags |= StepFlag.General;
  if (element && element.alternatives) step.flags |= StepFlag.General;
  if (type.flags & TypeFlag.Abstract) step.flags |= StepFlag.NeedsVariant;
  if ((element && element.scope) || type.flags & TypeFlag.HasReferringDefaults || concernsXPath(type)) {
    step.frameFlags |= FrameFlag.StartsWithWork;
  }
  if (step.length > TEMPLATE_SIZE) step.frameFlags |= FrameFlag.HasLongName;

  const simple = type.simple;
  const value = element ? element.value : null;
  if (simple) {
    if (simple.role == Role.None && !(value && value.fixed)) step.plainValue = simple;
    if (step.plainValue && simple.shortcut == Shortcut.AnyText) step.flags |= StepFlag.MayBeEmpty;
  } else if (step.inside.canEnd(0)) {
    step.flags |= StepFlag.MayBeEmpty;
    if (type.content == Content.Mixed) step.plainValue = schema.anyText;
  }

  step.concerns = ANY_PATH;
  if (step.frameFlags & FrameFlag.StartsWithWork) step.concerns |= Concern.Always;
  if (step.flags & StepFlag.NeedsVariant || step.length > TEMPLATE_SIZE) step.concerns |= Concern.CloserLook;
}

/** Sets up a new variant like the frame of an element that `xsi:type` or `xsi:nil` has changed. */
export function assignVariant(variant: Step, frame: Frame): void {
  assignType(variant, frame.step.element, frame.type);
  if (frame.flags & FrameFlag.Nil) {
    variant.frameFlags &= ~(CONTENT_FLAGS | FrameFlag.HoldsText);
    variant.frameFlags |= Content.Empty | FrameFlag.Nil;
    variant.flags |= StepFlag.MayBeEmpty;
    variant.inside = closedPoint;
    variant.plainValue = null;
  } else if (frame.valueConstraint) {
    // The default is known to be valid only for the declared type.
    variant.flags &= ~StepFlag.MayBeEmpty;
    variant.concerns |= Concern.Always;
    variant.plainValue = null;
  }
}
