"""Tags and text, escaped so that they are read back the same."""

import re
from collections.abc import Mapping

from .content import QName
from .errors import XmlError
from .scalars import NC_NAME
from .scope import Scope

_NC_NAME = re.compile(NC_NAME)
_FORBIDDEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\t": "&#9;", "\n": "&#10;"})


def escape(text: str, path: str, table: Mapping[int, str] = _IN_TEXT) -> str:
    if forbidden := _FORBIDDEN.search(text):
        raise XmlError(
            f"{path}: XML cannot hold the character U+{ord(forbidden[0]):04X}."
        )
    return text.translate(table)


def _checked(name: str, path: str) -> str:
    if not _NC_NAME.fullmatch(name):
        raise XmlError(f"{path}: {name!r} is not an XML name.")
    return name


def start_tag(
    name: str, attributes: Mapping[str, str], scope: Scope, path: str
) -> tuple[str, str]:
    """The element's name as it is written, and its start tag up to the closing bracket."""
    element = QName.parse(name)
    tag = scope.qualify(
        QName(element.namespace, _checked(element.local_name, path), "")
    )
    written = {}
    for key, text in attributes.items():
        attribute = QName.parse(key)
        _checked(attribute.local_name, path)
        written[scope.qualify(attribute) if attribute.namespace else key] = text
    declared = {
        f"xmlns:{_checked(it, path)}" if it else "xmlns": uri
        for it, uri in scope.declared.items()
    }
    pairs = (
        f' {key}="{escape(text, path, _IN_ATTRIBUTE)}"'
        for key, text in (declared | written).items()
    )
    return tag, f"<{tag}{''.join(pairs)}"
