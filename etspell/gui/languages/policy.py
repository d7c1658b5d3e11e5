"""Which languages a document is to be checked in. Knows nothing of Qt.

The user's choice for the file comes first, then the language that fits its text, and then the usual ones: those that
were last chosen. No languages at all stand for the system's.
"""

from collections.abc import Iterable

from etspell.library import Entry
from etspell.library.library import FALLBACK_LANGUAGE

Languages = tuple[str, ...]


def for_sample(system: str) -> list[Languages]:
    """Return sets of languages to use one after another: the system's may have to be compiled first."""
    own = (system if system.startswith("en_") else FALLBACK_LANGUAGE, "tr_TR")
    return [own] if system in own else [own, (system, *own)]


def without(languages: Languages, name: str) -> Languages:
    """The last language stays."""
    return tuple(other for other in languages if other != name) or languages


def still_there(languages: Languages, entries: Iterable[Entry]) -> Languages:
    """A dictionary that was removed leaves without complaint."""
    known = {name for entry in entries for name in (entry.name, *entry.aliases)}
    return tuple(name for name in languages if name in known)
