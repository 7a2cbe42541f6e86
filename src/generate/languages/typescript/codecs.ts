/** `index.ts`: typed `decode`, `encode` and `validate` for each root, on a schema that the user supplies. */
import { bracedName } from '../../../data/shape/keys.js';
import { rootKeysOf } from '../../../data/shape/index.js';
import { clarkName } from '../../../model/names.js';
import {
  code,
  join,
  paragraphs,
  printFile,
  raw,
  syntaxes,
  type Code,
  type GenerationContext,
  type ValueType,
} from '../../toolkit.js';
import { property } from './names.js';
import { mappedValues, mappingImports } from './types.js';
import { oneOf } from './unions.js';
import type { Values } from './values.js';

const VALIDATE = code`
  /** Checks XML, or data that is to be encoded. */
  validate(input: xsdkit.XmlInput | Document): xsdkit.ValidationResult;
`;

export function printCodecs(context: GenerationContext, values: Values): string {
  const { plan, model, options } = context;
  const keys = rootKeysOf(model);
  const mapped = mappedValues(plan);
  const header = code`
    import type * as xsdkit from 'xsdkit';
    ${mappingImports(plan)}
    import type { Documents } from './types.js';

    export type * from './types.js';
  `;
  const body = paragraphs([
    code`
      /** A loaded \`Schema\`, or the \`schema\` of a bundle. */
      export type Engine = Pick<xsdkit.Schema, 'decode' | 'encode' | 'validate'>;

      /** Without the options that would change the types. */
      export type DecodeOptions = Omit<
        xsdkit.DecodeOptions,
        'convert' | 'json' | 'onError' | 'root' | 'useDefaults' | 'validation'
      >;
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

      export type Codecs = { readonly [Root in keyof Documents]: Codec<Documents[Root]> };

      const ROOTS: Record<keyof Documents, string> = {
        ${plan.roots.map(({ source }) => code`${property(keys.get(source)!)}: ${bracedName(source.name)},`)}
      };
    `,
    binder(context, mapped.length > 0),
  ]);
  return printFile(syntaxes.typescript, { header, body });
}

function conversion(value: ValueType, values: Values): Code {
  const name = value.builtIn ? `xs:${value.xmlName!.localName}` : clarkName(value.xmlName!);
  const [plain, own] = [oneOf(values.unconverted(value)), raw(value.mapping!.type)];
  return code`${property(name)}: { decode(value: ${plain}): ${own}; encode(value: ${own}): ${plain} };`;
}

function binder({ options }: GenerationContext, converts: boolean): Code {
  const convert = converts && code`, convert`;
  const locale = options.errorLang !== 'en' && code`, locale: ${options.errorLang}`;
  const decoding = join([
    code`...settings, ...options`,
    options.json && code`json: true`,
    !options.validation && code`validation: 'skip'`,
  ]);
  const validate = code`
    validate(input) {
      const isXml = typeof input === 'string' || input instanceof ArrayBuffer || ArrayBuffer.isView(input) ||
        typeof (input as { cloneNode?: unknown } | null)?.cloneNode === 'function';
      if (isXml) return schema.validate(input as xsdkit.XmlInput, settings);
      try {
        schema.encode(input, settings);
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
        decode: (xml, options) => schema.decode<object>(xml, { ${decoding} }),
        encode: (document, options) => schema.encode(document, { ...settings, ...options }),
        ${options.validation && validate}
      };
    }
  `;
}
