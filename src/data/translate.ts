import { dataMessages as dataEn } from '../diagnostics/messages/en/data.js';
import { validationMessages as validationEn } from '../diagnostics/messages/en/validation.js';
import { merge } from '../diagnostics/messages/merge.js';
import { dataMessages as dataZh } from '../diagnostics/messages/zh/data.js';
import { validationMessages as validationZh } from '../diagnostics/messages/zh/validation.js';
import { Translator } from '../diagnostics/translator.js';
import type { Engine } from '../validate/engine.js';
import type { ValidateOptions } from '../validate/options.js';

const LANGUAGES = { en: merge(validationEn, dataEn), zh: merge(validationZh, dataZh) };

export function translatorFor(engine: Engine, options: ValidateOptions): Translator {
  return new Translator(LANGUAGES, engine.localeOf(options));
}
