"""Content models: which children may come, how often and in what order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from .content import QName
from .errors import Fault
from .facets import listed


@dataclass
class Run:
    """The names of an element's children, and how far matching them has come."""

    names: Sequence[str]
    matched: int = 0
    expected: list[str] = field(default_factory=list)
    """What could come after the last child."""


@dataclass
class Particle:
    min_occurs: int
    max_occurs: int | None

    def check(self, names: Sequence[str]) -> None:
        """Raises a `Fault` unless the names of all children match."""
        run = Run(names)
        if len(names) in self.ends({0}, run):
            return
        if run.matched < len(names):
            raise Fault("unexpectedElement", names[run.matched])
        raise Fault("anyOf", listed(list(dict.fromkeys(run.expected))))

    def ends(self, starts: set[int], run: Run) -> set[int]:
        """The positions at which it can end, if it begins at one of these."""
        reached = set(starts) if self.min_occurs == 0 else set()
        count = 0
        while starts and count != self.max_occurs:
            starts = self._step(starts, run)
            count += 1
            if count >= self.min_occurs:
                starts = starts - reached
                reached |= starts
        return reached

    def admits(self, name: str) -> bool:
        raise NotImplementedError

    def labels(self) -> list[str]:
        return ["*"]

    def _step(self, starts: set[int], run: Run) -> set[int]:
        """Like `ends`, for one occurrence. This is how a single element matches."""
        total = len(run.names)
        if total in starts:
            run.expected += self.labels()
        ends = {at + 1 for at in starts if at < total and self.admits(run.names[at])}
        run.matched = max([run.matched, *ends])
        return ends


class Elements(Particle):
    def __init__(
        self, min_occurs: int, max_occurs: int | None, namespace: str, names: str
    ) -> None:
        super().__init__(min_occurs, max_occurs)
        self.names = {str(QName(namespace, it)): it for it in names.split(" ")}

    def admits(self, name: str) -> bool:
        return name in self.names

    def labels(self) -> list[str]:
        return list(self.names.values())


@dataclass
class Wildcard(Particle):
    excludes: bool
    namespaces: Sequence[str]
    disallowed: Sequence[str] = ()

    def admits(self, name: str) -> bool:
        is_listed = QName.parse(name).namespace in self.namespaces
        return is_listed != self.excludes and name not in self.disallowed


@dataclass
class Group(Particle):
    parts: Sequence[Particle]

    def admits(self, name: str) -> bool:
        return any(part.admits(name) for part in self.parts)

    def labels(self) -> list[str]:
        return [label for part in self.parts for label in part.labels()]


class InOrder(Group):
    def _step(self, starts: set[int], run: Run) -> set[int]:
        for part in self.parts:
            starts = part.ends(starts, run)
        return starts


class OneOf(Group):
    def _step(self, starts: set[int], run: Run) -> set[int]:
        return {end for part in self.parts for end in part.ends(starts, run)}


class InAnyOrder(Group):
    """`xs:all`, which always begins at the first child."""

    def _step(self, starts: set[int], run: Run) -> set[int]:
        counts = [0] * len(self.parts)
        taken = 0
        for name in run.names:
            index = self._part_for(name, counts)
            if index is None:
                break
            counts[index] += 1
            taken += 1
        run.matched = max(run.matched, taken)
        missing = [it for it, count in zip(self.parts, counts) if count < it.min_occurs]
        run.expected += [label for part in missing for label in part.labels()]
        return set() if missing else {taken}

    def _part_for(self, name: str, counts: list[int]) -> int | None:
        for index, part in enumerate(self.parts):
            if counts[index] != part.max_occurs and part.admits(name):
                return index
        return None
