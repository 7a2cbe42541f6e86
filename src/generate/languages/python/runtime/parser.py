"""XML to a tree. Nothing is fetched, and no entity is expanded but XML's own five."""

import codecs
import os
import re
from pathlib import Path
from typing import IO, NoReturn
from xml.parsers import expat

from .content import XML, AnyElement
from .errors import XmlError

MAX_DEPTH = 200
_SEPARATOR = "\x01"
_DECLARED_ENCODING = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)""")

Source = str | bytes | os.PathLike[str] | IO[bytes] | IO[str]
"""A document, its path, or an open file. A `str` is always the document itself."""


def _expanded(name: str) -> str:
    return "{" + name.replace(_SEPARATOR, "}") if _SEPARATOR in name else name


class _TreeBuilder:
    def __init__(self) -> None:
        self.open = [AnyElement("", namespaces={"": "", "xml": XML})]
        self.declared: dict[str, str] = {}
        self.texts: list[str] = []

    def declare(self, prefix: str | None, namespace: str | None) -> None:
        self.declared[prefix or ""] = namespace or ""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self.open) > MAX_DEPTH:
            raise XmlError(f"Elements are nested more than {MAX_DEPTH} deep.")
        self.flush()
        parent = self.open[-1]
        namespaces = (
            {**parent.namespaces, **self.declared}
            if self.declared
            else parent.namespaces
        )
        self.declared.clear()
        attributes = {_expanded(key): value for key, value in attributes.items()}
        element = AnyElement(_expanded(name), attributes, [], namespaces)
        parent.content.append(element)
        self.open.append(element)

    def end(self, _name: str) -> None:
        self.flush()
        self.last = self.open.pop()

    def flush(self) -> None:
        if self.texts:
            self.open[-1].content.append("".join(self.texts))
            self.texts.clear()


def _refuse_entity(name: str, *_details: object) -> NoReturn:
    raise XmlError(
        f"The document has the entity {name!r}, and entities are not supported."
    )


def _decoded(xml: str | bytes) -> str | bytes:
    """Expat knows no multi-byte encoding but UTF-8 and UTF-16, so Python's codecs take any that is declared."""
    if isinstance(xml, str):
        return xml
    if xml[:4] in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE):
        return xml.decode("utf-32")
    declared = _DECLARED_ENCODING.match(xml)
    if declared is None or declared[1].upper().startswith((b"UTF-8", b"UTF-16")):
        return xml
    return xml.decode(declared[1].decode())


def parse(source: Source) -> AnyElement:
    if isinstance(source, os.PathLike):
        source = Path(source).read_bytes()
    xml = source.read() if hasattr(source, "read") else source
    if isinstance(xml, str) and xml.endswith(".xml"):
        raise XmlError(
            f"A str is the document itself. To read a file, pass Path({xml!r})."
        )
    builder = _TreeBuilder()
    parser = expat.ParserCreate(namespace_separator=_SEPARATOR)
    parser.buffer_text = True
    parser.StartNamespaceDeclHandler = builder.declare
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.texts.append
    parser.EntityDeclHandler = _refuse_entity
    parser.SkippedEntityHandler = _refuse_entity
    try:
        parser.Parse(_decoded(xml), True)
    except XmlError:
        raise
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise XmlError(f"The document is not well-formed XML: {error}.") from None
    return builder.last
