"""The coinages of software manuals: a table of them, and the manuals' prose as examples of words that are no mistakes.

A term is a word that the dictionary rejects and that several pages use, in their prose or their code. The trees must
not learn that the table holds every term. So the examples from one manual see only the terms of the other manuals.
"""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Final

from dictionaries.documents import Document
from dictionaries.english.model.layout import hashed_tables
from dictionaries.manuals import pages_of
from etspell.automata.kernel import key_of

MANUALS: Final = {
    "Python": ("python3.11-doc",),
    "Linux": ("manpages", "manpages-dev"),
    "Perl": ("perl-doc",),
}
"""Debian's packages for each manual."""

_FEWEST_PAGES: Final = 2
_WORD: Final = re.compile(r"(?<![A-Za-z\\'])[A-Za-z]{2,20}(?![A-Za-z'])")
_ROFF_FONT: Final = re.compile(r"\\f.")


class Manuals:
    def __init__(self, accepts: Callable[[str], bool], typos: Collection[str]) -> None:
        """Even manuals have `typos`, which are no terms."""
        self._paragraphs: dict[str, list[str]] = {name: [] for name in MANUALS}
        self._page_counts: dict[str, Counter[str]] = {name: Counter() for name in MANUALS}
        for name, packages in MANUALS.items():
            for page in (page for package in packages for page in pages_of(package)):
                self._paragraphs[name] += page.paragraphs
                self._page_counts[name].update(set(map(str.lower, _WORD.findall(_ROFF_FONT.sub(" ", page.source)))))
        self._unknown = {word for word in self._pages_by_word() if word not in typos and not accepts(word)}

    def terms(self, without: str = "") -> frozenset[str]:
        pages = self._pages_by_word(without)
        return frozenset(word for word in self._unknown if pages.get(word, 0) >= _FEWEST_PAGES)

    def documents(self) -> Iterator[tuple[str, Document]]:
        """Yield each manual's name and its prose."""
        return ((name, Document("\n\n".join(dict.fromkeys(each)))) for name, each in self._paragraphs.items())

    def tables(self) -> dict[str, bytes]:
        terms = sorted(self.terms())
        return hashed_tables("terms", [(key_of(word), len(word), 0) for word in terms], [0] * len(terms))

    def _pages_by_word(self, without: str = "") -> Mapping[str, int]:
        return sum((counts for name, counts in self._page_counts.items() if name != without), Counter())
