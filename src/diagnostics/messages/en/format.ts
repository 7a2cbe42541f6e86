/** The words of the output formats, and of the command's search for files. */
export const formatMessages = {
  'format/error': 'error',
  'format/warning': 'warning',
  'format/note': 'note',
  'format/path': 'path: ',
  'format/expected': 'expected: {expected}',
  'format/found': 'found: {actual}',
  'format/hint': 'hint: ',
  'format/rule': 'rule: ',
  'format/valid': 'valid',
  'format/invalid-once': 'invalid, 1 error',
  'format/invalid': 'invalid, {count} errors',
  'format/invalid-truncated':
    'invalid, with more errors than the {count} shown (raise --max-errors to see them)',
  'format/summary': '{total} files: {valid} valid, {invalid} invalid',
  'format/summary-unchecked': '{total} files: {valid} valid, {invalid} invalid, {unchecked} not checked',

  'load-not-found/file': "The file '{file}' could not be read: {reason}.",
  'phrase/load-gzip': 'its gzip data is damaged ({detail})',
  'load-not-found/pattern': "No file matches '{pattern}'.",
  'load-not-found/empty-folder': "The folder '{folder}' holds no file whose name ends in {endings}.",
} as const;
