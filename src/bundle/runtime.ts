/** What runs in a bundle. The build turns this into one minified script. */
import { Codec } from '../data/codec.js';
import type { DataMapping } from '../data/mapping.js';
import type { Locale } from '../diagnostics/locale.js';
import type { Note, RootNote } from '../model/notes.js';
import type { XPathSupport } from '../validate/assertions/support.js';
import { Engine } from '../validate/engine.js';
import type { Limits } from '../xml/limits.js';
import { Archive } from './archive.js';

export { ValidationError } from '../diagnostics/errors.js';

export interface Documents {
  settings: { limits: Limits; locale?: Locale; root?: string };
  roots: RootNote[];
  components: (Note | null)[];
  mapping: DataMapping;
}

export function open(module: WebAssembly.Module, xpath?: XPathSupport): Codec {
  const archive = new Archive<Documents>(module);
  // Notes are unpacked only when something needs them.
  const notes = {
    get roots() {
      return archive.document('roots');
    },
    get components() {
      return archive.document('components');
    },
  };
  const engine = new Engine(
    module,
    { tables: archive.tables(), notes },
    { ...archive.document('settings'), xpath },
  );
  return new Codec(engine, () => archive.document('mapping'));
}
