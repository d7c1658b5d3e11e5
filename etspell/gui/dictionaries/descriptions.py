"""What the dictionary manager says about a dictionary."""

from collections.abc import Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import Final

from etspell.library import Entry, names
from etspell.library.entry import readable_size

COLUMNS: Final = ("Language", "Name", "Source", "Kind", "Analyses", "Size")
_MOST_WARNINGS: Final = 8


def row(entry: Entry) -> tuple[str, ...]:
    """Return a cell for each of `COLUMNS`."""
    kind = "Unusable" if entry.problem else entry.kind[:1].upper() + entry.kind[1:]
    analyses = "Yes" if entry.has_analyses else "No"
    title = f"Adds to {names.title(entry.extends)}" if entry.extends else entry.title
    return title, entry.name, entry.origin.capitalize(), kind, analyses, readable_size(entry.size)


def details(entry: Entry) -> str:
    if entry.problem:
        return entry.problem
    origin = {
        "bundled": "Comes with etspell.",
        "imported": f"Added from {entry.path.name}. etspell keeps its own copy.",
        "system": f"Found at {entry.path}.",
    }[entry.origin]
    if entry.licence:
        origin = "Downloaded from LibreOffice’s dictionaries."
    if entry.extends:
        origin += " Its words count in every region of that language." if entry.enabled else " It is switched off."
    readiness = "" if entry.ready else " It is compiled when you first use it."
    aliases = f"Also serves as {', '.join(entry.aliases)}." if entry.aliases else ""
    hiding = f" It is used instead of the {entry.hides} dictionary of the same name." if entry.hides else ""
    return "\n".join(filter(None, (origin + hiding + readiness, aliases, warnings(entry))))


def warnings(entry: Entry, separator: str = "\n") -> str:
    more = len(entry.warnings) - _MOST_WARNINGS
    return separator.join((*entry.warnings[:_MOST_WARNINGS], *([f"… and {more} more."] if more > 0 else [])))


def member_titles(members: Mapping[str, Sequence[str]]) -> dict[str, str]:
    """Map a title to each dictionary of a package, which comes with its locales."""
    titles = (names.title(names.main_locale(locales) or PurePosixPath(name).name) for name, locales in members.items())
    return {title if title == name else f"{title} – {name}": name for title, name in zip(titles, members, strict=True)}


def one_per_dictionary(paths: Sequence[Path]) -> list[Path]:
    """Both halves of a Hunspell pair, dropped together, are one dictionary."""
    stems = {path.with_suffix("") for path in paths if path.suffix.lower() == ".dic"}
    return [path for path in paths if not (path.suffix.lower() == ".aff" and path.with_suffix("") in stems)]


def has_tapes(entry: Entry) -> bool:
    """Only a transducer whose source was imported can be compiled again the other way up."""
    is_fixed = entry.path.suffix.lower() in (".etd", ".zhfst")
    return entry.origin == "imported" and entry.kind == "transducer" and not is_fixed and not entry.extends
