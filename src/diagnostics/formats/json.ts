import type { Formatter } from './formatter.js';
import { printableJson } from './terminal.js';

/** An array of `{ file, valid, errors }`, one to a line. */
export function jsonFormatter(): Formatter {
  let count = 0;
  return {
    add: ({ file, valid, errors, warnings, truncated, unchecked }) =>
      `${count++ ? ',' : '['}\n  ${printableJson({ file, valid, errors, warnings, truncated, unchecked })}`,
    end: () => (count ? '\n]\n' : '[]\n'),
  };
}
