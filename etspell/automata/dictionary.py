"""Everything that etspell knows about one language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from .recognizer import Recognizer
from .transducer import Transducer


@dataclass(frozen=True)
class Dictionary:
    """Automata and tables by name, and JSON data about them. `docs/file-format.md` lists the names."""

    info: Mapping[str, Any]
    recognizers: Mapping[str, Recognizer] = field(default_factory=dict)
    transducers: Mapping[str, Transducer] = field(default_factory=dict)
    tables: Mapping[str, bytes | memoryview] = field(default_factory=dict)

    @cached_property
    def surface(self) -> Recognizer:
        """The automaton of the word forms, which checking and correcting search."""
        if "surface" in self.recognizers:
            return self.recognizers["surface"]
        return (self.transducers.get("surface") or self.transducers["analyses"]).as_recognizer()
