import { bindMessages as bindEn } from '../diagnostics/messages/en/bind.js';
import { validationMessages as validationEn } from '../diagnostics/messages/en/validation.js';
import { merge } from '../diagnostics/messages/merge.js';
import { bindMessages as bindZh } from '../diagnostics/messages/zh/bind.js';
import { validationMessages as validationZh } from '../diagnostics/messages/zh/validation.js';
import { Translator } from '../diagnostics/translator.js';
import type { Engine } from '../validate/engine.js';
import type { ValidateOptions } from '../validate/options.js';

const LANGUAGES = { en: merge(validationEn, bindEn), zh: merge(validationZh, bindZh) };

export function translatorFor(engine: Engine, options: ValidateOptions): Translator {
  return new Translator(LANGUAGES, engine.localeOf(options));
}
