/** Works out all that follows from the declaration and the type of a step, for the fast path. */
import { newStartPoint, startPointOf } from '../content/start-points';
import { Content, ElementFlag, ElementRecord, Role, Shortcut, TypeFlag, TypeRecord } from '../layout/tables';
import { FrameFlag } from '../state/frames';
import { Step, StepFlag } from '../state/steps';

/** The flags that an element of a type starts with. */
export function frameFlagsFor(type: TypeRecord, element: ElementRecord | null): u32 {
  const simple = type.simple;
  const value = element ? element.value : null;
  const holdsText = simple
    ? simple.shortcut != Shortcut.AnyText || value != null
    : value != null && value.fixed != 0;
  return type.content | (holdsText && type.content != Content.Empty ? FrameFlag.HoldsText : 0);
}

export function assignType(step: Step, element: ElementRecord | null, type: TypeRecord): void {
  step.element = element;
  step.type = type;
  step.frameFlags = frameFlagsFor(type, element);
  step.requiredCount = type.requiredCount;
  // A point of its own lets each step predict its own first child.
  const model = type.model;
  step.inside = model && !(step.flags & StepFlag.Temporary) ? newStartPoint(model) : startPointOf(type);

  const abstract = type.flags & TypeFlag.Abstract || (element ? element.flags & ElementFlag.Abstract : 0);
  const fixedMixed = step.frameFlags == (Content.Mixed | FrameFlag.HoldsText);
  if (abstract || fixedMixed || step.flags & StepFlag.Undeclared) step.flags |= StepFlag.General;
  if ((element && element.scope) || type.flags & TypeFlag.HasReferringDefaults)
    step.frameFlags |= FrameFlag.StartsWithWork;
  const simple = type.simple;
  const value = element ? element.value : null;
  if (simple && simple.role == Role.None && !(value && value.fixed)) step.plainValue = simple;
  const mayBeEmpty = simple
    ? step.plainValue != null && simple.shortcut == Shortcut.AnyText
    : step.inside.canEnd(0);
  if (mayBeEmpty) step.flags |= StepFlag.MayBeEmpty;
}
