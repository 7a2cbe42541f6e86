import type { Formatter } from './formatter.js';
import { printableJson } from './terminal.js';

/** An array of `{ file, valid, errors }`, one to a line. */
export function jsonFormatter(): Formatter {
  let isFirst = true;
  return {
    add({ file, valid, errors, warnings, truncated, unchecked, partial, earlierErrors = 0 }) {
      const opening = `${isFirst ? '[' : ','}\n  {"file":${printableJson(file)},"valid":${valid},"errors":[`;
      isFirst = false;
      const items = errors.map(
        (error, index) => (earlierErrors + index > 0 ? ',' : '') + printableJson(error),
      );
      const rest = printableJson({ warnings, truncated, unchecked }).slice(1, -1);
      const closing = rest ? `],${rest}}` : ']}';
      return (earlierErrors > 0 ? '' : opening) + items.join('') + (partial ? '' : closing);
    },
    end: () => (isFirst ? '[]\n' : '\n]\n'),
  };
}
