"""Turns the lexical side of a transducer's path into an `Analysis`.

    ev[CAT=NOUN][+][AGR=3PL]        our own grammars; [+] is a morpheme boundary
    [WORD_ID=talo][UPOS=NOUN]       Omorfi, where the lemma stands inside a tag
    cat+N+Pl                        Xerox and foma
    can<vaux><pres>+not<adv>        Apertium
    (ev[NN]+DA[Case=Loc])           Google's Turkish, with each inflectional group in parentheses

The letters before the first tag are the lemma, and any later ones a PART. A tag that is not NAME=VALUE keeps its own
spelling as the value, under the name of the feature that it commonly stands for: (CAT N)(NUMBER Pl).

A word has several readings and most callers look at few, so a path is parsed only when asked. Tags are parsed once for
all the words that end in them.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby, pairwise
from operator import attrgetter
from typing import Any, Final

from etspell.automata import Reading
from etspell.automata.tags import is_tag
from etspell.spelling.morphology.analysis import Analysis, Features
from etspell.spelling.morphology.tags import common_tag

BOUNDARY: Final = "[+]"

_TAG_OPENERS: Final = frozenset("+<[")
_LEMMA_OPENER: Final = "[WORD_ID="
_KEPT_ENDINGS: Final = 50_000
# Tags that a grammar did not declare reach the tape a letter at a time.
_UNDECLARED_TAG: Final = r"(<[^<>\s]+>|\[[^\[\]\s]+\]|\+[A-Z0-9][^\s+<\[#]*)"
_TAG_MARKS: Final = "+<>[]{}^@%_.:| "
_WEIGHT: Final = attrgetter("weight")


class Notation:
    """`settings["names"]` may give plain words for features: {"VOICE=CAUS": "causative", "NOUN:AGR=3SG": ""}."""

    def __init__(self, settings: Mapping[str, Any]) -> None:
        self.names: Mapping[str, str] = settings.get("names", {})
        self._endings: dict[tuple[str, ...], tuple[str, Features]] = {}

    def analysis(self, reading: Reading) -> Analysis:
        return _PathAnalysis(reading, self)

    def analyses(self, readings: list[Reading]) -> list[Analysis]:
        """Return the different analyses, the lightest first. Unlike comparing them, this parses nothing."""
        if len(readings) == 1:
            return [_PathAnalysis(readings[0], self)]
        distinct: dict[tuple[str, ...], Reading] = {}
        for reading in sorted(readings, key=_WEIGHT):
            distinct.setdefault(reading.symbols, reading)
        return [_PathAnalysis(reading, self) for reading in distinct.values()]

    def content(self, reading: Reading) -> tuple[str, Features]:
        """Return the lemma and the features."""
        symbols = _with_bare_lemmas(reading.symbols) if _LEMMA_OPENER in reading.symbols else reading.symbols
        if symbols[:1] == ("(",) and not reading.surface.startswith("("):
            symbols = _without_groups(symbols)
        length = 0
        for symbol in symbols:
            if len(symbol) > 1 or symbol in _TAG_OPENERS:
                break
            length += 1
        ending = symbols[length:]
        if (parsed := self._endings.get(ending)) is None:
            if len(self._endings) >= _KEPT_ENDINGS:
                self._endings.clear()
            parsed = self._endings[ending] = _parse(ending)
        root, features = unicodedata.normalize("NFC", "".join(symbols[:length]) + parsed[0]), parsed[1]
        return (root, features) if root else _after_prefix_tags(features, reading.surface)

    def morphemes(self, reading: Reading) -> tuple[str, ...]:
        surface = reading.surface
        cuts = {offset for symbol, offset in zip(reading.symbols, reading.offsets, strict=True) if symbol == BOUNDARY}
        if not cuts and not any("=" in symbol for symbol in reading.symbols):
            # The grammar marks no boundaries, but cat+N+Pl shows where the ending of cats begins.
            lemma, features = self.content(reading)
            cuts = {len(lemma)} if features and surface.startswith(lemma) else set()
        return tuple(surface[start:end] for start, end in pairwise(sorted({0, *cuts, len(surface)})))


class _PathAnalysis(Analysis):
    __slots__ = ("_notation", "_parsed", "_reading")

    def __init__(self, reading: Reading, notation: Notation) -> None:
        self._reading = reading
        self._notation = notation
        self._parsed: tuple[str, Features] | None = None

    @property
    def morphemes(self) -> tuple[str, ...]:
        return self._notation.morphemes(self._reading)

    def _content(self) -> tuple[str, Features]:
        if self._parsed is None:
            self._parsed = self._notation.content(self._reading)
        return self._parsed

    def _names(self) -> Mapping[str, str]:
        return self._notation.names


def _with_bare_lemmas(symbols: tuple[str, ...]) -> tuple[str, ...]:
    """Drop the brackets around each of Omorfi's lemmas, and the number that tells homonyms apart, as in kuusi_2."""
    bare: list[str] = []
    start = None
    for symbol in symbols:
        if symbol == _LEMMA_OPENER:
            start = len(bare)
        elif symbol == "]" and start is not None:
            bare[start:], start = re.sub(r"_\d+$", "", "".join(bare[start:])), None
        else:
            bare.append(symbol)
    return tuple(bare)


def _without_groups(symbols: tuple[str, ...]) -> tuple[str, ...]:
    """Keep the lemma and the tags of (ev[NN]+DA[Case=Loc])([JJ]-ki[Derivation=Rel]). Its suffixes are no lemmas."""
    lemma, bracket, rest = "".join(symbols[1:]).partition("[")
    return (*lemma, *re.findall(r"\[[^][]+\]", bracket + rest)) if bracket else symbols


def _parse(ending: tuple[str, ...]) -> tuple[str, Features]:
    """Return the rest of the lemma, and the features."""
    rest = ""
    features: list[tuple[str, str]] = []
    for text, tag in _tokens(symbol for symbol in ending if symbol != BOUNDARY):
        if tag:
            features.append(_feature(text))
        elif not features:
            rest += text
        elif text.startswith("# "):  # take<vblex><past># out
            rest += text[1:]
        elif part := text.strip("+#") or text.strip("#"):
            features.append(("PART", part))
    return rest, tuple(features)


def _tokens(symbols: Iterable[str]) -> Iterator[tuple[str, bool]]:
    """Yield each tag and each run of letters, and whether it is a tag."""
    for tags, run in groupby(symbols, _is_tag):
        for symbol in run if tags else ["".join(run)]:
            # One declared symbol may hold several tags: +N+Pl.
            for index, text in enumerate(re.split(_UNDECLARED_TAG, symbol)):
                if text:
                    yield text, tags or index % 2 == 1


def _is_tag(symbol: str) -> bool:
    return is_tag(symbol) or (len(symbol) > 1 and symbol.istitle() and common_tag(symbol) is not None)  # Noun, Pl


def _feature(tag: str) -> tuple[str, str]:
    bare = tag.strip(_TAG_MARKS) or tag
    name, _, value = bare.partition("=")
    if name and value:
        return name, value.replace("=", " ")
    known = common_tag(bare)
    return known.feature if known else "TAG", bare


def _after_prefix_tags(features: Features, surface: str) -> tuple[str, Features]:
    """In Neg+happy+Adj the lemma follows a tag. A tape of tags alone leaves the word as its own lemma."""
    for index, (name, value) in enumerate(features):
        if name == "PART":
            return value, features[:index] + features[index + 1 :]
    return surface, features
