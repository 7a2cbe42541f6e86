/** A defined type does not get the methods of the type that it is defined as, so these forward to them. */
import { code, imported, paragraphs, raw } from '../../toolkit.js';
import type { Printable, Scalar, ValueType } from '../../toolkit.js';
import { inRuntime } from './support.js';
import { storageOf } from './values.js';

const big = imported('math/big', 'big');
const time = imported('time', 'time');

interface Method {
  name: string;
  results: Printable;
  takesLocation?: boolean;
}

const OF_MOMENTS: Method[] = [
  { name: 'Time', results: code`(${time}.Time, error)`, takesLocation: true },
  { name: 'HasZone', results: code`bool` },
];

const OF_OTHERS: Partial<Record<Scalar, Method[]>> = {
  decimal: [
    { name: 'Rat', results: code`(*${big}.Rat, error)` },
    { name: 'Float64', results: code`(float64, error)` },
  ],
  integer: [
    { name: 'BigInt', results: code`(*${big}.Int, error)` },
    { name: 'Int64', results: code`(int64, error)` },
  ],
  duration: [
    { name: 'Duration', results: code`(${time}.Duration, error)` },
    { name: 'Split', results: code`(months int, rest ${time}.Duration, err error)` },
  ],
};

export function conversions(type: ValueType): Printable {
  const storage = storageOf(type);
  if (storage.kind !== 'exact') return undefined;
  const base = inRuntime(storage.name);
  return paragraphs(
    (OF_OTHERS[storage.scalar] ?? OF_MOMENTS).map(
      ({ name, results, takesLocation }) => code`
        // ${raw(name)} is [${base}.${raw(name)}].
        func (v ${type.name}) ${raw(name)}(${takesLocation && code`loc *${time}.Location`}) ${results} {
          return ${base}(v).${raw(name)}(${takesLocation && code`loc`})
        }
      `,
    ),
  );
}
