/** What runs in a bundle. The build turns this into one minified script. */
import { Codec } from '../data/codec.js';
import type { DataMapping } from '../data/mapping.js';
import type { Locale } from '../diagnostics/locale.js';
import type { Note, RootNote, SoapNote } from '../model/notes.js';
import { fromStoredNotes, type StoredNote } from '../model/stored-notes.js';
import type { XPathSupport } from '../validate/assertions/support.js';
import { Engine, type EngineDefaults } from '../validate/engine.js';
import type { Limits } from '../xml/limits.js';
import { Archive } from './archive.js';
import { restoreImpliedKeys } from './implied-keys.js';

export { ValidationError } from '../diagnostics/errors.js';

export interface Documents {
  settings: { limits: Limits; locale?: Locale; root?: string; soap?: SoapNote };
  roots: RootNote[];
  components: StoredNote[];
  mapping: DataMapping;
}

/** What only some bundles have. */
interface Additions {
  assertions?: XPathSupport;
  encoding?: Pick<EngineDefaults, 'EncodedMessage'>;
  rules?: EngineDefaults['schematron'];
}

export function open(module: WebAssembly.Module, { assertions, encoding, rules }: Additions): Codec {
  const archive = new Archive<Documents>(module);
  const { soap, ...settings } = archive.document('settings');
  let components: (Note | null)[] | undefined;
  // Notes are unpacked only when something needs them.
  const notes = {
    soap,
    get roots() {
      return archive.document('roots');
    },
    get components() {
      components ??= fromStoredNotes(archive.document('components'));
      return components;
    },
  };
  const engine = new Engine(
    module,
    { tables: archive.tables(), notes },
    { ...settings, ...encoding, xpath: assertions, schematron: rules },
  );
  return new Codec(engine, () => restoreImpliedKeys(archive.document('mapping'), notes.components));
}
