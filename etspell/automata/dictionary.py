"""Everything that etspell knows about one language."""

from collections.abc import Mapping
from functools import cached_property

from .info import Info
from .recognizer import Recognizer
from .transducer import Transducer


class Dictionary:
    """Automata and tables by name, and JSON data about them. `docs/internals/file-format.md` lists the names.

    It is never changed. It is no dataclass because importing that module would be a tenth of a command's start.
    """

    def __init__(
        self,
        info: Info,
        recognizers: Mapping[str, Recognizer] | None = None,
        transducers: Mapping[str, Transducer] | None = None,
        tables: Mapping[str, bytes | memoryview] | None = None,
    ) -> None:
        self.info = info
        self.recognizers = recognizers or {}
        self.transducers = transducers or {}
        self.tables = tables or {}

    @cached_property
    def surface(self) -> Recognizer:
        """The automaton of the word forms, which checking and correcting search."""
        if "surface" in self.recognizers:
            return self.recognizers["surface"]
        return (self.transducers.get("surface") or self.transducers["analyses"]).as_recognizer()

    @property
    def suggestible(self) -> Recognizer:
        """The forms that corrections come from: the surface, less any patterns such as web addresses."""
        return self.recognizers.get("suggestible") or self.surface

    def updated(
        self,
        info: Info | None = None,
        recognizers: Mapping[str, Recognizer] | None = None,
        tables: Mapping[str, bytes | memoryview] | None = None,
    ) -> "Dictionary":
        """Return a copy with these entries added or replaced."""
        return Dictionary(
            {**self.info, **(info or {})},
            {**self.recognizers, **(recognizers or {})},
            self.transducers,
            {**self.tables, **(tables or {})},
        )
