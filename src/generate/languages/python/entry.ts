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
  const xml = code`
    @classmethod
    def from_xml(cls: type[D], xml: str | bytes) -> D:  # noqa: PYI019 (Python 3.10 has no Self)
      """Reads a document that has this root. Raises \`xsd.XmlError\`."""
      ${reading(code`D`, code`xml, cls`, strict)}

    def to_xml(self, *, indent: str = "") -> str:
      """Writes the document, to be stored as UTF-8. Raises \`xsd.XmlError\`."""
      ${strict && code`${demandValid}(self)`}
      return ${imported('.xsd.writer', 'Writer')}(indent).document(self)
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
        def from_xml(xml: str | bytes) -> XmlDocument[${Any}]:
          """Reads a document, whichever root it has. Raises \`xsd.XmlError\`."""
          ${reading(code`XmlDocument[${Any}]`, code`xml`, strict)}
      `,
  ]);
  return printModule('What all records and documents can do.', body);
}

function reading(type: Printable, args: Printable, strict: boolean): Printable {
  return [
    code`document: ${type} = ${imported('.xsd.reader', 'read_document')}(${args})`,
    strict && code`${demandValid}(document)`,
    code`return document`,
  ];
}

export function printInit({ typesOnly, interface: hasInterface }: Settings): string {
  const exported = (name: Printable) => code`from ._base import ${name} as ${name}`;
  const body = [
    !typesOnly && code`from . import _bindings as _bindings`,
    code`from . import xsd as xsd`,
    hasInterface && exported(code`Validatable`),
    exported(code`XmlDocument`),
    exported(code`XmlRecord`),
    !typesOnly && exported(code`from_xml`),
    code`from .model import *`,
  ];
  return printModule('Typed XML documents.', body);
}
