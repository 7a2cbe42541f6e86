/** What a user's language or plugin must look like, so that a slip is named before anything runs. */
import { anything, callback, isObject, listOf, mapOf, object, text, type Form } from '../shape/forms.js';

/** They may have members of their own, and may be instances of a class. */
const withMembers =
  (forms: Record<string, Form>, required: string[]): Form =>
  (value, path) => {
    const known = isObject(value) && Object.fromEntries(Object.keys(forms).map((key) => [key, value[key]]));
    return object(forms, required)(known || value, path);
  };

const NAMING = { type: callback, field: callback, enumMember: callback, keywords: anything };
const LANGUAGE = {
  name: text('kotlin'),
  naming: withMembers(NAMING, Object.keys(NAMING)),
  dialect: mapOf(anything),
  generate: callback,
};

export const languageForm = withMembers(LANGUAGE, Object.keys(LANGUAGE));

const HOOKS = ['setUp', 'checkSchema', 'transform', 'run', 'postProcess', 'checkCode', 'cleanUp'];
const PLUGIN = {
  name: text('licence'),
  defaults: mapOf(anything),
  languages: listOf(languageForm),
  helpers: mapOf(callback),
  ...Object.fromEntries(HOOKS.map((hook) => [hook, callback])),
};

/** A misspelt hook would never be called, so a plugin may have nothing like one. */
const pluginForm: Form = (value, path) => {
  const stray = Object.keys(isObject(value) ? value : {})
    .filter((key) => !(key in PLUGIN))
    .map((key) => object(PLUGIN)({ [key]: true }, path))
    .find((mismatch) => mismatch?.message.key === 'generate-option/misspelt');
  return stray ?? withMembers(PLUGIN, ['name'])(value, path);
};

export const pluginEntryForm: Form = (value, path) =>
  isObject(value) && 'plugin' in value
    ? object({ plugin: pluginForm, config: mapOf(anything) }, ['plugin'])(value, path)
    : pluginForm(value, path);
