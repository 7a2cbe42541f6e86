/** What runs in a bundle. The build turns this into one minified script and one declaration file. */
import type { Note, RootNote } from '../model/notes.js';
import { Engine } from '../validate/engine.js';
import { Validator } from '../validate/validator.js';
import { Archive } from './archive.js';

export { ValidationError } from '../diagnostics/errors.js';

export interface Documents {
  roots: RootNote[];
  components: (Note | null)[];
}

export function open(module: WebAssembly.Module): Validator {
  const archive = new Archive<Documents>(module);
  const notes = {
    get roots() {
      return archive.document('roots');
    },
    get components() {
      return archive.document('components');
    },
  };
  return new Validator(new Engine(module, { tables: archive.tables(), notes }));
}
