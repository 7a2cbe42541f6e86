/**
 * Makes a grown tree obey IDs and identity constraints: values that clash are drawn again, references are
 * pointed at something, and what cannot be mended is taken out. One repair can undo another, so it goes in
 * rounds, and the later rounds only take out.
 */
import type { IdentityConstraint, Literal } from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { nearestBuiltIn } from '../model/simple-types.js';
import type { Need } from './grow.js';
import type { Random } from './random.js';
import { selectField, selectionsOf, type Selection } from './selection.js';
import { assign, descendantsOf, remove, slotsOf, type SampleElement, type Slot } from './tree.js';
import type { ValueSampler } from './values/index.js';

const MENDING_ROUNDS = 8;
const MAX_ROUNDS = 40;
/** How many keys a reference tries to match. */
const MAX_CANDIDATES = 50;

/** The fields of one selected element. */
interface Row extends Selection {
  readonly slots: readonly Slot[];
}

export class IdentityRepair {
  private mending = true;
  private changed = false;

  /** What required content lacks is added to `needs`, for the next tree. */
  constructor(
    private readonly values: ValueSampler,
    private readonly random: Random,
    private readonly needs: Set<Need>,
  ) {}

  repair(root: SampleElement): void {
    for (let round = 0; round === 0 || (this.changed && round < MAX_ROUNDS); round++) {
      this.mending = round < MENDING_ROUNDS;
      this.changed = false;
      const elements = descendantsOf(root);
      this.repairIds(elements.flatMap(slotsOf));
      const tables = new Map<IdentityConstraint, Row[]>();
      for (const row of elements.flatMap((element) => this.rowsOf(element))) {
        if (!tables.get(row.constraint)?.push(row)) tables.set(row.constraint, [row]);
      }
      for (const [{ referencedKey }, rows] of tables) if (!referencedKey) this.separate(rows);
      for (const [{ referencedKey }, rows] of tables) {
        if (referencedKey) this.connect(rows, tables.get(referencedKey) ?? []);
      }
    }
  }

  private repairIds(slots: readonly Slot[]): void {
    const ids = new Map<string, Slot>();
    const idsIn = (value: Literal) => namesIn(this.values, value, 'ID');
    const isFresh = (value: Literal) => idsIn(value).every((id) => !ids.has(id));
    for (const slot of slots) {
      if (!isFresh(slot.value) && !this.redraw(slot, isFresh)) this.discard(slot);
      else for (const id of idsIn(slot.value)) ids.set(id, slot);
    }
    const known = [...ids.keys()];
    for (const slot of slots) {
      const references = namesIn(this.values, slot.value, 'IDREF');
      const missing = references.find((id) => !ids.has(id));
      if (missing === undefined) continue;
      const candidates = this.random.rotate(known).slice(0, MAX_CANDIDATES);
      const spell = (start: number) =>
        references.map((_, index) => candidates[(start + index) % candidates.length]);
      const isMended =
        candidates.some((_, start) => this.rewrite(slot, { ...slot.value, text: spell(start).join(' ') })) ||
        candidates.some((id) => this.rewrite(ids.get(id)!, { ...slot.value, text: missing }));
      if (!isMended) this.discard(slot, 'ID');
    }
  }

  /** The complete rows. A field must select at most one value, and a key's exactly one. */
  private rowsOf(target: SampleElement): Row[] {
    return selectionsOf(target).flatMap((selection) => {
      const isKey = selection.constraint.kind === 'key';
      const slots = selection.constraint.fields.map((field) => {
        const [first, ...surplus] = selectField(target, field);
        if (!surplus.every((part) => this.discard(part))) this.discard(first!);
        if (!first && isKey) this.discard(target, target.declaration);
        if (!first || 'owner' in first) return first;
        if (!valueTypeOf(first.type)) this.discard(first, first.declaration);
        else if (isKey && first.declaration.nillable) this.discard(first);
        return first.text;
      });
      return slots.every((slot) => slot !== undefined) ? [{ ...selection, slots }] : [];
    });
  }

  /** Rows are made to differ across scopes too where they can, since a keyref further out sees them all. */
  private separate(rows: readonly Row[]): void {
    const taken = new Map<string, Set<SampleElement>>();
    for (const { slots, scope } of rows) {
      const differs = (isFree: (key: string) => boolean) =>
        isFree(this.keyOf(slots)) ||
        slots.some((slot) => this.redraw(slot, (value) => isFree(this.keyOf(slots, slot, value))));
      if (!differs((key) => !taken.has(key)) && !differs((key) => !taken.get(key)?.has(scope))) {
        this.discard(slots[0]!);
      }
      const key = this.keyOf(slots);
      taken.set(key, (taken.get(key) ?? new Set<SampleElement>()).add(scope));
    }
  }

  private connect(references: readonly Row[], keys: readonly Row[]): void {
    const visible = new Map<SampleElement, Map<string, Row>>();
    for (const row of keys) {
      for (let scope: SampleElement | undefined = row.scope; scope; scope = scope.parent) {
        visible.set(scope, (visible.get(scope) ?? new Map<string, Row>()).set(this.keyOf(row.slots), row));
      }
    }
    for (const { constraint, scope, slots } of references) {
      const table = visible.get(scope);
      if (table?.has(this.keyOf(slots))) continue;
      const candidates = this.random.rotate([...(table?.values() ?? [])]).slice(0, MAX_CANDIDATES);
      if (candidates.some((key) => slots.every((slot, index) => this.equate(slot, key.slots[index]!))))
        continue;
      this.discard(slots.find(({ optional }) => optional) ?? slots[0]!, constraint.referencedKey);
    }
  }

  /** Gives two slots one value: the key's, or the reference's, or a new one that both types allow. */
  private equate(reference: Slot, key: Slot): boolean {
    const { values } = this;
    const fits = (slot: Slot, value: Literal) => {
      const converted = { ...value, type: slot.value.type };
      return values.isValid(converted) && values.keyOf(converted) === values.keyOf(value);
    };
    const copy = (from: Slot, to: Slot) => fits(to, from.value) && this.rewrite(to, from.value);
    return (
      values.keyOf(reference.value) === values.keyOf(key.value) ||
      copy(key, reference) ||
      copy(reference, key) ||
      (!reference.fixed && this.redraw(key, (value) => fits(reference, value)) && copy(key, reference))
    );
  }

  private keyOf(slots: readonly Slot[], replaced?: Slot, replacement?: Literal): string {
    return slots.map((slot) => this.values.keyOf(slot === replaced ? replacement! : slot.value)).join(' ');
  }

  private redraw(slot: Slot, accept: (value: Literal) => boolean): boolean {
    if (slot.fixed || !this.mending) return false;
    const value = this.values.sample(slot.value.type, {
      random: this.random,
      name: slot.name.localName,
      accept,
    });
    return value !== undefined && this.rewrite(slot, value);
  }

  private rewrite(slot: Slot, { text, namespaces }: Literal): boolean {
    const value = { type: slot.value.type, text, namespaces };
    if (slot.fixed || !this.mending || !this.values.isValid(value)) return false;
    assign(slot, value);
    return (this.changed = true);
  }

  private discard(part: Slot | SampleElement, need?: Need): boolean {
    const removed = remove(part);
    if (!removed && need) this.needs.add(need);
    this.changed ||= removed;
    return removed;
  }
}

/** The IDs, the IDREFs or the entity names in a value. */
export function namesIn(values: ValueSampler, value: Literal, role: 'ID' | 'IDREF' | 'ENTITY'): string[] {
  return values
    .atomsOf(value)
    .filter(({ type }) => nearestBuiltIn(type).name!.localName === role)
    .map(({ text }) => text.trim());
}
