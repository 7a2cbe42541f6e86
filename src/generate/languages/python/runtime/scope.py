"""The prefixes of an element that is being written."""

from collections.abc import Mapping

from .content import XML, QName
from .errors import XmlError


class Scope:
    def __init__(self, inherited: Mapping[str, str] | None = None) -> None:
        self.bindings = inherited or {"": "", "xml": XML}
        self.declared: dict[str, str] = {}
        self._used: set[str] = set()

    def bind(self, prefix: str, namespace: str) -> None:
        if self.bindings.get(prefix) == namespace:
            return
        if prefix in self._used:
            raise XmlError(
                f"One element needs the prefix {prefix!r} for two namespaces."
            )
        self.bindings = {**self.bindings, prefix: namespace}
        self.declared[prefix] = namespace

    def qualify(self, name: QName) -> str:
        """Writes a name, with its own prefix if that is free, and declares what it needs."""
        prefix = self._prefix_for(name) if name.namespace else ""
        self.bind(prefix, name.namespace)
        self._used.add(prefix)
        return f"{prefix}:{name.local_name}" if prefix else name.local_name

    def _prefix_for(self, name: QName) -> str:
        if name.prefix is not None and self.bindings.get(name.prefix) == name.namespace:
            return name.prefix
        for prefix, namespace in self.bindings.items():
            if prefix and namespace == name.namespace:
                return prefix
        prefix, number = name.prefix or "ns1", 1
        while prefix in self.bindings:
            number += 1
            prefix = f"ns{number}"
        return prefix
