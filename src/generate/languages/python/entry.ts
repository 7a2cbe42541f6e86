/** What the options decide: the methods of records and documents, and the package's own names. */
import { code, imported, paragraphs, type Printable, type Settings } from '../../toolkit.js';
import { definitions, printModule, xsd } from './syntax.js';

const Any = imported('typing', 'Any');
const TypeVar = imported('typing', 'TypeVar');
const demandValid = imported('.xsd.validator', 'demand_valid');

export function printBase(options: Settings): string {
  const { typesOnly, validation, strict, json } = options;
  const shared = [
    validation &&
      code`
        def validate(self) -> list[${xsd}.Violation]:
          """Every constraint that this breaks. The list is empty if it is valid."""
          return ${imported('.xsd.validator', 'validate')}(self)
      `,
    json &&
      code`
        def to_jsonable(self) -> ${Any}:
          """This as dicts, lists and plain values, for \`json.dumps\`."""
          return ${imported('.xsd.jsonable', 'to_jsonable')}(self)
      `,
  ];
  const unknown =
    options.tolerant && code`, *, on_unknown: ${imported('.xsd.reader', 'OnUnknown')} = lambda _: None`;
  const parameters = code`xml: ${imported('.xsd.parser', 'Source')}${unknown}`;
  const xml = code`
    @classmethod
    def from_xml(cls: type[D], ${parameters}) -> D:  # noqa: PYI019 (Python 3.10 has no Self)
      """Reads a document that has this root. Raises \`xsd.XmlError\`."""
      ${reading(code`D`, code`xml, cls`, options)}

    def to_xml(self, *, indent: str = "", prefixes: ${imported('collections.abc', 'Mapping')}[str, str] | None = None) -> str:
      """Writes the document, to be stored as UTF-8. The prefix "" is the default namespace. Raises \`xsd.XmlError\`."""
      ${strict && code`${demandValid}(self)`}
      return ${imported('.xsd.writer', 'Writer')}(indent, prefixes).document(self)
  `;
  const body = definitions([
    [code`T = ${TypeVar}("T")`, !typesOnly && code`D = ${TypeVar}("D", bound="XmlDocument[${Any}]")`],
    options.interface &&
      code`
        @${imported('typing', 'runtime_checkable')}
        class Validatable(${imported('typing', 'Protocol')}):
          """Any record or document."""

          def validate(self) -> list[${xsd}.Violation]: ...
      `,
    code`
      class XmlRecord(${imported('.xsd.content', 'Traced')}):
        ${paragraphs([code`"""A value of a complex type."""`, ...shared])}
    `,
    code`
      class XmlDocument(${xsd}.Tagged[T]):
        ${paragraphs([code`"""A root element. Its content is \`value\`."""`, !typesOnly && xml, ...shared])}
    `,
    !typesOnly &&
      code`
        def from_xml(${parameters}) -> XmlDocument[${Any}]:
          """Reads a document, whichever root it has. Raises \`xsd.XmlError\`."""
          ${reading(code`XmlDocument[${Any}]`, code`xml`, options)}
      `,
  ]);
  return printModule('What all records and documents can do.', body);
}

function reading(type: Printable, args: Printable, { strict, tolerant }: Settings): Printable {
  return [
    code`document: ${type} = ${imported('.xsd.reader', 'Reader')}(${tolerant && code`on_unknown`}).document(${args})`,
    strict && code`${demandValid}(document)`,
    code`return document`,
  ];
}

const IMPORT_BINDINGS = code`from . import _bindings as _bindings`;
const IMPORT_MODEL = code`from .model import *`;

export function printInit(options: Settings): string {
  const { typesOnly, validation, interface: hasInterface, packagePerNamespace } = options;
  const exported = (name: Printable) => code`from ._base import ${name} as ${name}`;
  const body = [
    !typesOnly && !packagePerNamespace && IMPORT_BINDINGS,
    code`from . import xsd as xsd`,
    hasInterface && exported(code`Validatable`),
    exported(code`XmlDocument`),
    exported(code`XmlRecord`),
    !typesOnly && exported(code`from_xml`),
    !packagePerNamespace && IMPORT_MODEL,
    validation && code`from .xsd.validator import normalize_value as normalize_value`,
  ];
  return printModule('Typed XML documents.', body);
}

export const printNestedInit = ({ typesOnly }: Settings): string =>
  printModule('The types of one namespace.', [!typesOnly && IMPORT_BINDINGS, IMPORT_MODEL]);
