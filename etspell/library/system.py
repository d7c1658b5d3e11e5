"""Finding the Hunspell and Voikko dictionaries that the system and LibreOffice have installed."""

import os
import sys
from collections.abc import Iterator, Mapping, Set
from pathlib import Path
from typing import Final

from etspell.library import names
from etspell.library.entry import Location, Source

# Patterns for `glob`; $NAME is an environment variable, and a pattern whose variable is unset is left out.
_USER_EXTENSIONS: Final = "*/user/uno_packages/cache/uno_packages/*/*"
_FOLDERS: Final = {
    "linux": (
        "$HOME/.local/share/hunspell",
        "$HOME/.config/enchant/hunspell",
        "/usr/local/share/hunspell",
        "/usr/share/hunspell",
        "/usr/share/myspell",
        "/usr/share/myspell/dicts",
        "$HOME/.nix-profile/share/hunspell",
        "/run/current-system/sw/share/hunspell",
        "$HOME/.voikko/5/mor-standard",
        "/usr/lib*/voikko/5/mor-standard",
        "/usr/share/voikko/5/mor-standard",
        "/usr/local/lib/voikko/5/mor-standard",
        "/usr/lib*/libreoffice/share/extensions/dict-*",
        "/opt/libreoffice*/share/extensions/dict-*",
        "/snap/libreoffice/current/lib/libreoffice/share/extensions/dict-*",
        "/var/lib/flatpak/app/org.libreoffice.LibreOffice/current/active/files/libreoffice/share/extensions/dict-*",
        f"$HOME/.config/libreoffice/{_USER_EXTENSIONS}",
        f"$HOME/.var/app/org.libreoffice.LibreOffice/config/libreoffice/{_USER_EXTENSIONS}",
    ),
    "darwin": (
        "$HOME/Library/Spelling",
        "/Library/Spelling",
        "/opt/homebrew/share/hunspell",
        "/usr/local/share/hunspell",
        "/opt/local/share/hunspell",
        "$HOME/Library/Spelling/voikko/5/mor-standard",
        "/opt/homebrew/lib/voikko/5/mor-standard",
        "/usr/local/lib/voikko/5/mor-standard",
        "/Applications/LibreOffice.app/Contents/Resources/extensions/dict-*",
        "$HOME/Applications/LibreOffice.app/Contents/Resources/extensions/dict-*",
        f"$HOME/Library/Application Support/LibreOffice/{_USER_EXTENSIONS}",
    ),
    "win32": (
        "$APPDATA/hunspell",
        "$SYSTEMDRIVE/Hunspell",
        "$PROGRAMFILES/LibreOffice*/share/extensions/dict-*",
        "$PROGRAMFILES(X86)/LibreOffice*/share/extensions/dict-*",
        f"$APPDATA/LibreOffice/{_USER_EXTENSIONS}",
    ),
}
_SUBFOLDERS: Final = frozenset(("dictionaries", "voikko", "5", "mor-standard"))


def system_folders(platform: str = sys.platform, environment: Mapping[str, str] = os.environ) -> Iterator[Path]:
    """Yield the folders to look in, lazily, so that an early find spares the rest.

    `$DICPATH`, Hunspell's own variable, comes first. `$ETSPELL_DICPATH` replaces them all.
    """
    only = environment.get("ETSPELL_DICPATH")
    listed = environment.get("DICPATH", "") if only is None else only
    yield from (Path(folder).absolute() for folder in listed.split(os.pathsep) if folder)
    if only is None:
        for pattern in _FOLDERS.get(platform, _FOLDERS["linux"]):
            yield from _expand(pattern, environment)


def _expand(pattern: str, environment: Mapping[str, str]) -> list[Path]:
    head, _, rest = pattern.partition("/")
    root = environment.get(head[1:]) if head else ""
    if root is None:
        return []
    if "*" not in rest:
        return [Path(f"{root}/{rest}")]
    try:
        return sorted(Path(f"{root}/").glob(rest))
    except OSError:
        return []


def dictionaries_in(folder: Path, wanted: Set[str] | None = None) -> Iterator[Location]:
    """Yield a folder's dictionaries; or at least the `wanted` ones, though perhaps without their aliases.

    Links to one pair of files, such as de_BE to de_DE, make one dictionary with aliases.
    """
    try:
        with os.scandir(folder) as listing:
            files = {file.name: file for file in listing}
    except OSError:
        return
    for stems in _hunspell_pairs(files, wanted):
        name, *aliases = sorted(stems, key=lambda stem: _precedence(stem, files))
        yield Location(name, "system", Source(folder / f"{name}.dic", names.language_of(name)), tuple(sorted(aliases)))
    if "mor.vfst" in files:
        yield Location("fi_FI", "system", Source(folder / "mor.vfst", "fi_FI"))
    # Extensions keep their files a few levels down.
    for name in sorted(_SUBFOLDERS & files.keys()):
        if files[name].is_dir(follow_symlinks=False):
            yield from dictionaries_in(folder / name, wanted)


def _hunspell_pairs(files: Mapping[str, os.DirEntry[str]], wanted: Set[str] | None) -> list[list[str]]:
    stems = sorted(name[:-4] for name in files if name.endswith(".dic") and f"{name[:-4]}.aff" in files)
    if wanted is not None:
        if wanted.isdisjoint(stems):
            return []
        # No link takes the name of a file like de_DE.dic, and following them all would be a tenth of opening it.
        if all(_precedence(stem, files)[:2] == (False, False) for stem in wanted & set(stems)):
            stems = [stem for stem in stems if not files[f"{stem}.dic"].is_symlink()]
    return [
        same_pair
        for same_words in _by_file(stems, ".dic", files)
        if wanted is None or not wanted.isdisjoint(same_words)
        for same_pair in _by_file(same_words, ".aff", files)
    ]


def _by_file(stems: list[str], ending: str, files: Mapping[str, os.DirEntry[str]]) -> list[list[str]]:
    """Group the stems that, with this ending, lead to one file."""
    groups: dict[object, list[str]] = {}
    for stem in stems:
        try:
            status = files[stem + ending].stat()
        except OSError:  # a dangling link
            continue
        # Windows lists every file with the number 0.
        groups.setdefault((status.st_dev, status.st_ino) if status.st_ino else stem, []).append(stem)
    return list(groups.values())


def _precedence(stem: str, files: Mapping[str, os.DirEntry[str]]) -> tuple[bool, bool, bool, str]:
    """Prefer the file's own name, but fr_FR to a bare fr."""
    tag = names.parse(stem)
    return not (tag and tag.region), files[f"{stem}.dic"].is_symlink(), not (tag and tag.is_home), stem
