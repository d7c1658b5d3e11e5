"""What the library knows about a dictionary, before and after looking inside it."""

from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Literal, NamedTuple

from etspell.formats import registry

Origin = Literal["bundled", "imported", "system"]
Surface = Literal["auto", "input", "output"]


class Source(NamedTuple):
    """A file, and all else that decides what it compiles to."""

    path: Path
    language: str = ""
    surface: Surface = "auto"
    member: str | None = None

    @property
    def is_compiled(self) -> bool:
        return self.path.suffix.lower() in registry.COMPILED.endings

    def files(self) -> list[Path]:
        """Return the file, with its other half if it is one of a Hunspell pair."""
        other = {".dic": ".aff", ".aff": ".dic"}.get(self.path.suffix.lower())
        if other is not None:
            for ending in (other, other.upper()):
                if (partner := self.path.with_suffix(ending)).is_file():
                    return [self.path, partner]
        return [self.path]


class Location(NamedTuple):
    """Where a named dictionary was found. An import has its own `home` for the compiled file."""

    name: str
    origin: Origin
    source: Source
    aliases: tuple[str, ...] = ()
    home: Path | None = None
    problem: str = ""
    hides: Origin | None = None


class Entry(NamedTuple):
    """A dictionary as it is listed.

    `ready` says that it opens without being compiled; `size` is that of the compiled file if so, else
    of the source. `problem` says why it cannot be used, if that shows without loading it. `hides` is the
    origin of another dictionary of the same name, which this one is used instead of.
    """

    name: str
    title: str
    origin: Origin
    kind: str
    size: int
    has_analyses: bool
    ready: bool
    path: Path
    aliases: tuple[str, ...] = ()
    surface: Surface = "auto"
    hides: Origin | None = None
    warnings: tuple[str, ...] = ()
    problem: str = ""
    extends: str = ""
    """For a list that adds to a language, that language's code, or the name of a dictionary that has none."""
    enabled: bool = True
    tape_samples: Mapping[str, list[str]] = MappingProxyType({})
    licence: Path | None = None


def readable_size(size: int) -> str:
    return f"{max(1, round(size / 2**10))} KB" if size < 2**20 else f"{size / 2**20:.1f} MB"
