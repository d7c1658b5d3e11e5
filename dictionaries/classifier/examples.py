"""Examples for the trees in one language: marked documents, edited prose, manuals, and misspellings put into them."""

import random
from collections.abc import Iterable, Iterator
from enum import Enum
from pathlib import Path
from typing import Final, NamedTuple

import etspell
from dictionaries.boosting import Example
from dictionaries.classifier.slips import SlipMaker
from dictionaries.documents import Document, read_documents
from dictionaries.english.model.texts import sentences_of
from dictionaries.fitting.rows import read_rows
from dictionaries.manuals import pages_of
from dictionaries.rejected_places import rejected_places
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checker import Checker
from etspell.proofing.checks.any_language.rejected_features import RejectedFeatures, Spelling
from etspell.proofing.checks.rejected.difference import Difference, difference_of
from etspell.proofing.checks.rejected.shape import Case
from etspell.spelling.ranking.languages import read_profile

LANGUAGES: Final = {
    "da_DK": "manpages-da",
    "de_DE": "manpages-de",
    "es_ES": "manpages-es",
    "fi_FI": "manpages-fi",
    "fr_FR": "manpages-fr",
    "it_IT": "manpages-it",
    "nl_NL": "manpages-nl",
    "pl_PL": "manpages-pl",
    "pt_BR": "manpages-pt-br",
    "ru_RU": "manpages-ru",
    "sv_SE": "manpages-sv",
    "uk_UA": "manpages-uk",
}
"""Those that the trees are fitted on, each with Debian's package of its manual pages."""

_MADE_UP_MISSPELLINGS: Final = 1200
_MANUAL_WORDS: Final = 25_000
_PARAGRAPHS_PER_DOCUMENT: Final = 100
_MOST_REJECTED_SHARE: Final = 0.2  # of a paragraph's words; one with more has not been translated
_FEWEST_HOST_WORDS: Final = 5
# An unmarked word of this many letters with so cheap a slip is more often a typo than a term.
_SHORTEST_TYPO: Final = 7
_CHEAP_SLIP_COST: Final = 6 * STEPS_PER_NAT


class Source(Enum):
    MARKED = "documents with marked mistakes"
    EDITED = "edited prose"
    MANUAL = "manual pages"
    LISTED = "listed misspellings"
    MADE_UP = "made-up misspellings"


class Sample(NamedTuple):
    """A document with the examples that it gives."""

    language: str
    source: Source
    document: Document
    examples: list[Example]


def data_files(data: Path, language: str) -> dict[Source, Path]:
    names = {Source.MARKED: "documents.jsonl", Source.EDITED: "edited.jsonl", Source.LISTED: "tsv"}
    paths = {source: data / "other" / f"{language}.{ending}" for source, ending in names.items()}
    return {source: path for source, path in paths.items() if path.is_file()}


class Sampler:
    def __init__(self, language: str) -> None:
        self._language, self._speller = language, etspell.load(language)
        self._checker = Checker([self._speller])
        self._features = RejectedFeatures(self._speller, read_profile(language)["code"])

    def samples(self, data: Path) -> Iterator[Sample]:
        for source, documents in self._documents(data_files(data, self._language)):
            for document in documents:
                yield Sample(self._language, source, document, list(self._examples(document, source)))

    def _documents(self, files: dict[Source, Path]) -> Iterator[tuple[Source, Iterable[Document]]]:
        texts = {source: list(read_documents(path)) for source, path in files.items() if source != Source.LISTED}
        texts[Source.MANUAL] = self._manual()
        yield from texts.items()
        sentences = (
            each for document in texts.get(Source.EDITED, texts[Source.MANUAL]) for each in sentences_of(document.text)
        )
        hosts = [each for each in sentences if len(each.words) >= _FEWEST_HOST_WORDS]
        maker = SlipMaker(self._speller, seed=1)
        yield Source.MADE_UP, maker.placed(maker.misspellings(_MADE_UP_MISSPELLINGS), hosts)
        if Source.LISTED in files:
            yield (
                Source.LISTED,
                maker.placed([(row.typo, row.intended[0]) for row in read_rows(files[Source.LISTED])], hosts),
            )

    def _manual(self) -> list[Document]:
        paragraphs = sorted({each for page in pages_of(LANGUAGES[self._language]) for each in page.paragraphs})
        random.Random(1).shuffle(paragraphs)
        kept, room = [], _MANUAL_WORDS
        for paragraph in paragraphs:
            words = len(paragraph.split())
            if room > 0 and len(self._checker.rejected_words(paragraph)) <= _MOST_REJECTED_SHARE * words:
                kept.append(paragraph)
                room -= words
        starts = range(0, len(kept), _PARAGRAPHS_PER_DOCUMENT)
        return [Document("\n\n".join(kept[start : start + _PARAGRAPHS_PER_DOCUMENT])) for start in starts]

    def _examples(self, document: Document, source: Source) -> Iterator[Example]:
        is_planted = source in (Source.LISTED, Source.MADE_UP)
        for word, place, _, meant, times in rejected_places(document, self._checker, only_mistakes=is_planted):
            if not (found := self._speller.suggest(word)):
                continue
            difference = difference_of(word, found, self._speller)
            spelling = self._features.spelling(word)
            if meant is None and _may_be_an_unmarked_mistake(spelling, difference):
                continue
            correction = self._features.correction(word, found[0].word, difference)
            is_mended = meant is not None and found[0].word.lower() == meant.lower()
            features = spelling + place + difference + correction
            yield Example(features, meant is not None, 1 / times, is_mended)


def _may_be_an_unmarked_mistake(spelling: Spelling, difference: Difference) -> bool:
    """Nobody has marked lost capitals, and even edited prose has typos and old spellings."""
    if difference.changes_only_case:
        return True
    is_ordinary = spelling.case == Case.SMALL or (spelling.case == Case.CAPITALISED and spelling.nouns_have_capitals)
    is_cheap = difference.slip_cost <= _CHEAP_SLIP_COST and spelling.length >= _SHORTEST_TYPO
    is_known = spelling.is_english_word or spelling.is_term
    return is_ordinary and (difference.changes_only_marks or (is_cheap and not is_known))
