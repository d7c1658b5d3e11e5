"""The formats of dictionary files: how each is recognised, what it is called, and which reader takes it.

A new format is one entry in `FORMATS`. Its reader is imported when a file is read, so this module is cheap to import.
"""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final, NamedTuple

if TYPE_CHECKING:
    from etspell.automata import Dictionary, Progress


class Format(NamedTuple):
    kind: str
    """What the list of dictionaries calls it, as its reader does in `info["kind"]`."""
    group: str
    """The file chooser's filter that shows it. With none, only the filter for all dictionaries does."""
    reader: str
    """`module:function`. The function takes a path, a progress callback and the `options`, and returns a dictionary."""
    endings: tuple[str, ...] = ()
    """Endings that settle a file's format."""
    shared_endings: tuple[str, ...] = ()
    """Endings that other files have too, so that the content decides."""
    signatures: tuple[bytes, ...] = ()
    """How such a file begins."""
    options: tuple[str, ...] = ()
    """Which of the user's choices, `surface` and `member`, the reader takes."""
    lister: str = ""
    """`module:function` that names the dictionaries in a file, for a package that may hold several."""
    has_analyses: bool = True

    def read(self, path: Path, progress: "Progress", **choices: object) -> "Dictionary":
        dictionary: Dictionary = _imported(self.reader)(path, progress, **{key: choices[key] for key in self.options})
        return dictionary

    def members(self, path: Path) -> dict[str, tuple[str, ...]]:
        """Return each dictionary of a package, with the locales that it is declared for."""
        return dict(_imported(self.lister)(path)) if self.lister else {}


TAR_ENDINGS: Final = (".tgz", ".tar.gz")

HUNSPELL: Final = Format(
    "Hunspell", "Hunspell dictionaries", "etspell.formats.hunspell:read_hunspell", (".aff",), shared_endings=(".dic",)
)
WORD_LIST: Final = Format(
    "word list",
    "Word lists",
    "etspell.formats.wordlist:read_word_list",
    shared_endings=(".txt", ".tsv", ".csv", ".dic", ".txt.gz", ".add", ".pws", ".json"),
    has_analyses=False,
)
ATT: Final = Format(
    "transducer", "Transducers", "etspell.formats.att:read_att", (".att", ".att.gz", ".att.txt"), options=("surface",)
)
# A compiled dictionary needs no reader, and says its own kind.
COMPILED: Final = Format("", "", "", (".etd",), signatures=(b"\x89ETD",), has_analyses=False)

FORMATS: Final = (
    HUNSPELL,
    Format(
        "Hunspell",
        "Hunspell dictionaries",
        "etspell.formats.archive:read_archive",
        (".oxt", ".xpi", ".zip", *TAR_ENDINGS),
        signatures=(b"PK\x03\x04",),
        options=("member",),
        lister="etspell.formats.archive:list_archive",
    ),
    WORD_LIST,
    ATT,
    Format(
        "transducer",
        "Transducers",
        "etspell.formats.hfst:read_hfst",
        (".hfstol",),
        shared_endings=(".hfst",),
        signatures=(b"HFST\0",),
        options=("surface",),
    ),
    Format("transducer", "Transducers", "etspell.formats.hfst:read_zhfst", (".zhfst",)),
    Format(
        "Voikko",
        "Transducers",
        "etspell.formats.voikko:read_voikko",
        (".vfst",),
        signatures=(b"\x6e\x3a\x01\x00\xfa\x51\x03\x00",),
    ),
    COMPILED,
)
# People write documents under these endings, so such a file is a dictionary only where the user says so.
_DOCUMENT_ENDINGS: Final = (".txt", ".tsv", ".csv", ".json")


def by_ending(path: Path) -> Format | None:
    """Return the format that the file's ending settles. A `.dic` settles none: it may be Hunspell's or a word list."""
    return next((each for each in FORMATS if path.name.lower().endswith(each.endings)), None)


def by_signature(head: bytes) -> Format | None:
    return next((each for each in FORMATS if head.startswith(each.signatures)), None)


def presumed(path: Path) -> Format | None:
    """Return the format that a file most likely has, without opening it; None for what may be a document."""
    name = path.name.lower()
    if (settled := by_ending(path)) or name.endswith(_DOCUMENT_ENDINGS):
        return settled
    return next((each for each in FORMATS if name.endswith(each.shared_endings)), None)


def is_dictionary(path: Path) -> bool:
    """Tell whether a dropped file's ending names a dictionary. A `.txt` never does."""
    return presumed(path) is not None and not path.name.lower().endswith(_DOCUMENT_ENDINGS)


def endings_by_group() -> dict[str, list[str]]:
    """Return the file chooser's filters: all dictionaries first, then each group."""
    groups: dict[str, list[str]] = {}
    for each in FORMATS:
        for group in filter(None, ("Dictionaries", each.group)):
            groups[group] = list(dict.fromkeys((*groups.get(group, ()), *each.shared_endings, *each.endings)))
    return groups


def _imported(reference: str) -> Callable[..., Any]:
    module, _, name = reference.partition(":")
    function: Callable[..., Any] = getattr(import_module(module), name)
    return function
