/** The types that every schema's are made of. */
import { code, identifier, type Identifier } from '../../toolkit.js';

const named = <const Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, identifier(name)])) as Record<Name, Identifier>;

export const common = named(
  'AnyElement',
  'Extra',
  'Listed',
  'Metadata',
  'Nil',
  'Retyped',
  'Simple',
  'Untyped',
);

export const COMMON = code`
  /** What any element may have, if the document gives cause. */
  export interface Metadata {
    $type?: string;
    $nil?: false;
    $schemaLocation?: string;
    $noNamespaceSchemaLocation?: string;
    $xmlns?: Record<string, string>;
    $extra?: Extra;
  }

  /** The metadata of children that are bare values or null, by their keys. */
  export type Extra = Record<string, Record<string, unknown>>;

  /** A nil element has only its attributes. */
  export type Nil<Element, Attributes = never> = Omit<Metadata, '$nil'> &
    Pick<Element, Attributes & keyof Element> & { $nil: true };

  /** An element of a simple type, where it must be an object. */
  export interface Simple<Value> extends Metadata {
    $value: Value;
  }

  /** An element of any type, kept as text. */
  export interface Untyped extends Metadata {
    $attributes?: Record<string, string>;
    $content: (string | AnyElement)[];
  }

  /** An element of any type, with the fields of the type that the document names. */
  export interface Retyped {
    $type: string;
    [key: string]: unknown;
  }

  /** What a wildcard matched. It has the fields of its global declaration, or else is untyped. */
  export interface AnyElement {
    $name: \`{\${string}}\${string}\`;
    [key: string]: unknown;
  }
`;

export const LISTED = code`
  /** A SOAP-encoded array, where it must be an object. */
  export type Listed<Key extends string, Items> = Metadata &
    Record<Key, Items> & { id?: string; href?: string; offset?: string; arrayType?: string; [key: string]: unknown };
`;
