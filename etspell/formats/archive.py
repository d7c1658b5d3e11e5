"""The packages in which Hunspell dictionaries are handed out: LibreOffice's `.oxt`, Firefox's `.xpi`, npm's `.tgz`.

An `.oxt` says in its `dictionaries.xcu` which files belong together, and which language they are for. Elsewhere a
`.dic` goes with the `.aff` of the same name.
"""

import posixpath
import re
from pathlib import Path, PurePosixPath
from typing import Final, NamedTuple
from urllib.parse import unquote

from etspell.automata import Dictionary, DictionaryError, Progress
from etspell.formats.hunspell import compile_pair
from etspell.formats.packages import Members, opened

_LANGUAGE: Final = re.compile(r"([a-z]{2,3})(?:[-_]([A-Z]{2}))?(?![A-Za-z])")
_NPM_NAME: Final = re.compile(rb'"name"\s*:\s*"dictionary-([a-z-]{2,20})"')


class _Pair(NamedTuple):
    aff: PurePosixPath
    dic: PurePosixPath
    locales: tuple[str, ...] = ()


def list_archive(path: Path) -> dict[str, tuple[str, ...]]:
    """Return the names of the package's dictionaries, such as `de_DE_frami`, and the locales that it gives for each."""
    with opened(path) as members:
        return {name: pair.locales for name, pair in _pairs(members, path).items()}


def read_archive(path: Path, progress: Progress | None = None, member: str | None = None) -> Dictionary:
    """Compile the dictionary that `member` names, or else the `likeliest`."""
    with opened(path) as members:
        pairs = _pairs(members, path)
        name = member or likeliest(list(pairs), path)
        if name not in pairs:
            raise DictionaryError(f"{path}: it has no dictionary {name}, only {', '.join(pairs)}")
        aff, dic = members[pairs[name].aff](), members[pairs[name].dic]()
    dictionary = compile_pair(aff, dic, progress)
    warnings = list(dictionary.info["warnings"])
    if member is None and len(pairs) > 1:
        warnings.append(f"{path.name} holds {len(pairs)} dictionaries ({', '.join(pairs)}); {name} was read.")
    language = next(map(_language_in, pairs[name].locales), "") or dictionary.info["language"] or _language_in(name)
    return dictionary.updated({"language": language, "warnings": warnings})


def likeliest(names: list[str], path: Path) -> str:
    """Return the dictionary that the package is named after, or its first."""
    wanted = path.stem.lower().replace("-", "_")
    return max((name for name in names if name.lower().replace("-", "_") in wanted), key=len, default=names[0])


def _pairs(members: Members, path: Path) -> dict[str, _Pair]:
    """Those that the package declares come first."""
    # Names that start with ._ are macOS's metadata, and hyph_ files are hyphenation patterns.
    files = {str(name).lower(): name for name in members if not name.name.startswith(("._", "hyph_"))}
    stems = sorted(name for name in files.values() if name.suffix.lower() == ".dic")
    found = {pair.dic: pair for pair in _declared(members, files)}
    for name in stems:
        if aff := files.get(str(name.with_suffix(".aff")).lower()):
            found.setdefault(name, _Pair(aff, name, _npm_locale(members, name)))
    if stems and not found:
        raise DictionaryError(f"{path}: it has {stems[0].name}, but {stems[0].stem}.aff is missing")
    if not found:
        raise DictionaryError(f"{path}: there is no Hunspell dictionary (an .aff and a .dic file) in it")
    pairs: dict[str, _Pair] = {}
    for name, pair in found.items():
        pairs[str(name.with_suffix("")) if name.stem in pairs else name.stem] = pair
    return pairs


def _declared(members: Members, files: dict[str, PurePosixPath]) -> list[_Pair]:
    from lxml import etree

    pairs = []
    for name in (name for name in members if name.suffix == ".xcu"):
        parser = etree.XMLParser(resolve_entities=False, no_network=True, recover=True)
        data = members[name]().data
        root = etree.fromstring(data, parser) if b"DICT_SPELL" in data else None
        for node in () if root is None else root.iter("node"):
            values = {
                next((str(text) for key, text in prop.items() if str(key).endswith("name")), ""): " ".join(
                    map(str, prop.itertext())
                ).split()
                for prop in node.iterchildren("prop")
            }
            places = (unquote(each).replace("%origin%", str(name.parent)) for each in values.get("Locations", ()))
            halves = {
                file.suffix.lower(): file for each in places if (file := files.get(posixpath.normpath(each).lower()))
            }
            if values.get("Format") == ["DICT_SPELL"] and halves.keys() >= {".aff", ".dic"}:
                pairs.append(_Pair(halves[".aff"], halves[".dic"], tuple(values.get("Locales", ()))))
    return pairs


def _npm_locale(members: Members, dic: PurePosixPath) -> tuple[str, ...]:
    """npm's `dictionary-de-at` calls its files `index.aff` and `index.dic`."""
    read = members.get(dic.with_name("package.json"))
    if not (read and (named := _NPM_NAME.search(read().data))):
        return ()
    return (re.sub(r"-[a-z]{2}$", lambda region: region[0].upper(), named[1].decode()),)


def _language_in(name: str) -> str:
    found = _LANGUAGE.match(name)
    return "_".join(filter(None, found.groups())) if found else ""
