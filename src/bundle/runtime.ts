/** What runs in a bundle. The build turns this into one minified script. */
import { Codec } from '../bind/codec.js';
import type { BindingPlan } from '../bind/plan.js';
import type { Locale } from '../diagnostics/locale.js';
import type { Note, RootNote } from '../model/notes.js';
import { Engine } from '../validate/engine.js';
import type { ValidateOptions } from '../validate/options.js';
import { setDefaultLocale } from '../validate/validator.js';
import type { Limits } from '../xml/limits.js';
import { Archive } from './archive.js';

export { ValidationError } from '../diagnostics/errors.js';

export interface Documents {
  settings: { limits: Limits; locale?: Locale; root?: string };
  roots: RootNote[];
  components: (Note | null)[];
  plan: BindingPlan;
}

/** Unpacks the notes only when something needs them, and holds documents to the bundle's root. */
class BundleEngine extends Engine {
  private readonly root: string | undefined;

  constructor(module: WebAssembly.Module, archive: Archive<Documents>) {
    const { limits, locale = 'en', root } = archive.document('settings');
    const notes = {
      get roots() {
        return archive.document('roots');
      },
      get components() {
        return archive.document('components');
      },
    };
    super(module, { tables: archive.tables(), notes }, limits);
    this.root = root;
    setDefaultLocale(this, locale);
  }

  override run(...[input, options, ...rest]: Parameters<Engine['run']>) {
    return super.run(input, this.rooted(options), ...rest);
  }

  override stream(...[source, options, ...rest]: Parameters<Engine['stream']>) {
    return super.stream(source, this.rooted(options), ...rest);
  }

  private rooted<Options extends ValidateOptions>(options: Options): Options {
    return this.root && options.root === undefined ? { ...options, root: this.root } : options;
  }
}

export function open(module: WebAssembly.Module): Codec {
  const archive = new Archive<Documents>(module);
  return new Codec(new BundleEngine(module, archive), () => archive.document('plan'));
}
