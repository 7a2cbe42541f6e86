/** `index.ts`: typed `decode`, `encode` and `validate` for each root, on a schema that the user supplies. */
import { bracedName } from '../../../data/shape/keys.js';
import { rootKeysOf } from '../../../data/shape/index.js';
import { clarkName } from '../../../model/names.js';
import {
  code,
  join,
  paragraphs,
  raw,
  type Code,
  type GeneratedFile,
  type GenerationContext,
  type Identifier,
  type Scope,
  type ValueType,
} from '../../toolkit.js';
import { common } from './common.js';
import { mappedValues, specifierOf, type Modules } from './modules.js';
import { property } from './names.js';
import { simpleValues } from './simple-values.js';
import { TOLERANT_DECODING } from './tolerant.js';
import { oneOf } from './unions.js';
import { checkImports, checksOf, declareChecks } from './user-checks.js';
import type { Values } from './values.js';

export interface CodecParts {
  context: GenerationContext;
  /** The names of the package that the codecs are in. */
  scope: Scope;
  values: Values;
  modules: Modules;
  documents: Identifier;
  inputs: Identifier;
  /** The files of types. */
  paths: string[];
  /** The folder that has the documents. */
  home: string;
}

const VALIDATE = code`
  /** Checks XML, or data that is to be encoded. */
  validate(input: xsdkit.XmlInput | Document): xsdkit.ValidationResult;
`;

export function codecFile(folder: string, parts: CodecParts): GeneratedFile {
  const { context, scope, values, modules, documents, inputs, paths, home } = parts;
  const { plan, model, options } = context;
  const path = `${folder}index.ts`;
  const keys = rootKeysOf(model);
  const mapped = mappedValues(plan);
  const checks = options.validation ? checksOf(plan) : [];
  const exported = paths.filter(
    (it) => it === `${home}documents.ts` || [`${folder}types.ts`, `${folder}inputs.ts`].includes(it),
  );
  const header = [code`import type * as xsdkit from 'xsdkit';`, checkImports(checks, path)];
  const rootCodec = scope.claim('RootCodec', 'CodecOfRoot');
  const body = paragraphs([
    exported.map((it) => code`export type * from ${specifierOf(path, it)};`),
    code`
      /** A loaded \`Schema\`, or the \`schema\` of a bundle. */
      export type Engine = Pick<xsdkit.Schema, 'decode' | 'encode' | 'validate'${checks.length > 0 && code` | 'addRule'`}>;

      /** Without the options that would change the types. */
      export type DecodeOptions = Omit<
        xsdkit.DecodeOptions,
        'convert' | 'json' | 'onError' | 'root' | 'useDefaults' | 'validation'
      >${options.tolerant && options.validation && ON_UNKNOWN};
      export type EncodeOptions = Omit<xsdkit.EncodeOptions, 'convert' | 'root'>;
    `,
    mapped.length > 0 &&
      code`
        /** How to make the values of mapped types, and turn them back. */
        export type Conversions = {
          ${mapped.map((value) => conversion(value, values))}
        };
      `,
    options.interface &&
      code`
        export interface Validatable<Document> {
          ${VALIDATE}
        }
      `,
    code`
      export interface Codec<Document>${options.interface && code` extends Validatable<Document>`} {
        decode(xml: xsdkit.XmlInput, options?: DecodeOptions): Document;
        encode(document: Document, options?: EncodeOptions): string;
        ${options.validation && !options.interface && VALIDATE}
      }

      ${declareRootCodec(rootCodec, options.validation)}

      export type Codecs = { readonly [Root in keyof ${documents}]: ${rootCodec}<${documents}[Root], ${inputs}[Root]> };

      const ROOTS: Record<keyof ${documents}, string> = {
        ${plan.roots.map(({ source }) => code`${property(keys.get(source)!)}: ${bracedName(source.name)},`)}
      };
    `,
    binder(context, mapped.length > 0, checks.length > 0),
    checks.length > 0 && declareChecks(checks),
    options.tolerant && options.validation && TOLERANT_DECODING,
    simpleValues(context, scope),
  ]);
  return modules.file(path, body, header);
}

const ON_UNKNOWN = code` & {
  /** Hears of each element, attribute and enumeration value that the schema lacks. */
  onUnknown?: (fault: xsdkit.Diagnostic) => void;
}`;

/**
 * A decoded document must stay acceptable, although its type does not say that each choice has a branch. So the input
 * is held to the stricter type only as far as it is spelt out. The names in lower case cannot be those of the schema.
 */
const declareRootCodec = (name: Identifier, validates: boolean) => code`
  /** A value, with \`never\` for each part that the compiler cannot see into. */
  type spelt<Value> = Value extends readonly (infer Item)[]
    ? spelt<Item>[]
    : Value extends object
      ? keyof ${common.Metadata} extends keyof Value
        ? never
        : { -readonly [Key in keyof Value]-?: undefined extends Value[Key] ? never : spelt<Value[Key]> }
      : string extends Value
        ? never
        : number extends Value
          ? never
          : Value;

  /** The last case is never taken, and is there to infer \`Given\`. */
  type encodable<Given, Document, Input> = [Given] extends [unknown]
    ? [spelt<Given>] extends [Input]
      ? Document | Input
      : Input
    : Given;

  export interface ${name}<Document, Input> extends Omit<Codec<Document>, 'encode' | 'validate'> {
    encode<const Given>(document: encodable<Given, Document, Input>, options?: EncodeOptions): string;
    /** For code that is generic in the root. Only the type of a whole decoded document has the key \`$extra\`. */
    encode<Given extends Document>(this: { '~key'?: keyof Given }, document: Given, options?: EncodeOptions): string;
    encode(document: Input, options?: EncodeOptions): string;
    readonly '~key'?: '$extra';
    ${validates && code`validate(input: xsdkit.XmlInput | Document | Input): xsdkit.ValidationResult;`}
  }
`;

function conversion(value: ValueType, values: Values): Code {
  const name = value.builtIn ? `xs:${value.xmlName!.localName}` : clarkName(value.xmlName!);
  const [plain, own] = [oneOf(values.unconverted(value)), raw(value.mapping!.type)];
  return code`${property(name)}: { decode(value: ${plain}): ${own}; encode(value: ${own}): ${plain} };`;
}

function binder({ options }: GenerationContext, converts: boolean, hasChecks: boolean): Code {
  const checked = (work: Code) => (hasChecks ? code`withChecks(schema, () => ${work})` : work);
  const convert = converts && code`, convert`;
  const locale = options.errorLang !== 'en' && code`, locale: ${options.errorLang}`;
  const decoding = join([
    code`...settings, ...options`,
    options.json && code`json: true`,
    !options.validation && code`validation: 'skip'`,
  ]);
  const decode =
    options.tolerant && options.validation
      ? code`decodeTolerantly(schema, xml, settings, { ${decoding} })`
      : code`schema.decode<object>(xml, { ${decoding} })`;
  const validate = code`
    validate(input) {
      const isXml = typeof input === 'string' || input instanceof ArrayBuffer || ArrayBuffer.isView(input) ||
        typeof (input as { cloneNode?: unknown } | null)?.cloneNode === 'function';
      if (isXml) return ${checked(code`schema.validate(input as xsdkit.XmlInput, settings)`)};
      try {
        ${checked(code`schema.encode(input, settings)`)};
        return { valid: true, errors: [] };
      } catch (error) {
        // A bundle has its own class for this error.
        if (!(error instanceof Error) || error.name !== 'ValidationError') throw error;
        return { valid: false, errors: [...(error as xsdkit.ValidationError).diagnostics] };
      }
    },
  `;
  return code`
    /** Gives a codec for each root element. The schema must be the one that these types were made from. */
    export function bind(schema: Engine${converts && code`, convert: Conversions`}): Codecs {
      const codecs = Object.entries<string>(ROOTS).map(([key, root]) => [key, codec(schema, { root${convert}${locale} })]);
      return Object.fromEntries(codecs) as Codecs;
    }

    function codec(schema: Engine, settings: xsdkit.EncodeOptions): Codec<object> {
      return {
        decode: (xml, options) => ${checked(decode)},
        encode: (document, options) => ${checked(code`schema.encode(document, { ...settings, ...options })`)},
        ${options.validation && validate}
      };
    }
  `;
}
