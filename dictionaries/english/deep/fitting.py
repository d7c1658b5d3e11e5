"""Fits the deep check's trees: first the screens, and then each later stage on what the one before passes.

Texts as they were written give the right words, and a few real mistakes. Most mistakes are made up (`slips`). They
weigh what their rates say, so the log odds are those of a text in which slips are that common.
"""

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final, NamedTuple

import numpy as np

from dictionaries.boosting import Example, as_mapped, fit_trees
from dictionaries.documents import Document
from dictionaries.english.deep.paradigms import paradigm_tables, small_words
from dictionaries.english.deep.slips import Spoiler
from dictionaries.english.model.rivals import read_confused
from dictionaries.english.model.texts import corrected, sentences_of
from dictionaries.provenance import SHIPPED
from etspell.automata import read_dictionary
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.deep.passes import TokenisedPiece
from etspell.proofing.checks.deep.pieces import pieces_of
from etspell.proofing.checks.deep.reading import Described, PieceReader
from etspell.proofing.checks.deep.rivals import Rival, RivalFinder, small_form
from etspell.proofing.checks.deep.trees import FEATURE_NAMES, DeepTrees, family_of
from etspell.proofing.checks.english.classifiers import Classifiers
from etspell.proofing.masked_model.model import MaskedModel
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence

_WORDS_OF_AN_ARTICLE: Final = 500
_TREES: Final = 80
_PIECES_AT_A_TIME: Final = 512
_NEAR_A_MISTAKE: Final = 12  # characters; a right word that near is not counted, as it may clash with the wrong one
_MORE_SLIPS: Final = 10  # Mistakes weigh this many times their rate in the fit, so that the trees attend to them.
_LINEAR: Final = (
    "prior",
    "trigram_margin",
    "trigram_log_odds",
    "plain_margin",
    "masked_margin",
    "masked_rival",
    "next_margin",
)
# Whether the odds of a mistake may only rise or only fall with a feature.
_DIRECTIONS: Final = {
    **dict.fromkeys(("trigram_margin", "trigram_log_odds", "plain_margin", "plain_rival"), 1),
    **dict.fromkeys(("masked_margin", "masked_rival", "lead", "next_margin", "next_rival"), 1),
    **dict.fromkeys(("prior", "plain_typed", "masked_typed", "next_typed"), -1),
}


class Source(NamedTuple):
    """A piece, and where it is in its document."""

    piece: TokenisedPiece
    sentence: Sentence
    first: int
    document: Document
    weights: Sequence[float] | None
    """Those of the document's errors, if they were made up. Its right words then do not count."""


class DeepFitter:
    def __init__(self, model: MaskedModel, ordinary: Classifiers) -> None:
        dictionaries = [read_dictionary(SHIPPED / name / f"{name}.etd") for name in ("en_US", "en_GB")]
        self._speller, self._model, self._ordinary = Speller(dictionaries[0]), model, ordinary
        words = small_words(dictionaries, ordinary.trigrams)
        confusions = sorted(f"{typed}:{meant}" for typed, others in read_confused().items() for meant in others)
        self._tables = paradigm_tables(words) | {"confusions": " ".join(confusions).encode()}
        lists = DeepTrees(as_mapped(self._tables))
        self.spoiler = Spoiler(words, RivalFinder(self._speller, ordinary, lists), lists.paradigms)

    def fit(self, web: Sequence[Document], articles: Sequence[Document]) -> dict[str, bytes]:
        documents = [*web, *sample(articles, _WORDS_OF_AN_ARTICLE)]
        sources = [source for document in documents for source in self._sources(document, None)]
        for spoiled in self.spoiler.spoiled(map(corrected, documents), seed=1):
            sources += self._sources(*spoiled)
        reader = self._reader(self._tables)
        rivals = [found for batch in _batches(sources) for found in reader.plain_pass([each.piece for each in batch])]
        tables = self._tables | _scorers(_examples(sources, rivals), " screen")
        rivals = list(self._with_masked_features(self._reader(tables), sources, rivals))
        tables |= _scorers(_examples(sources, rivals), "")
        reader = self._reader(tables)
        rivals = reader.next_passes([each.piece for each in sources], list(map(reader.contenders, rivals)))
        return tables | _scorers(_examples(sources, rivals), " final")

    def _with_masked_features(
        self, reader: PieceReader, sources: Sequence[Source], rivals: Sequence[Sequence[Described]]
    ) -> Iterator[list[Described]]:
        for batch in _batches(list(zip(sources, rivals, strict=True))):
            pieces = [source.piece for source, _ in batch]
            screened = [_worth_masking(source, reader.screened(found)) for source, found in batch]
            yield from map(reader.with_masked_features, pieces, screened, reader.masked_passes(pieces, screened))

    def _sources(self, document: Document, weights: Sequence[float] | None) -> Iterator[Source]:
        for sentence in sentences_of(document.text):
            for first, piece in pieces_of(sentence):
                yield Source(TokenisedPiece(piece, self._model), sentence, first, document, weights)

    def _reader(self, tables: Mapping[str, bytes]) -> PieceReader:
        return PieceReader(self._speller, self._model, self._ordinary, DeepTrees(as_mapped(tables)))


def sample(documents: Iterable[Document], words_each: int) -> list[Document]:
    """Return some sentences from all over each document, which has no errors."""
    chance, samples = random.Random(1), []
    for document in documents:
        sentences = [each.prose[each.start : each.end].strip() for each in sentences_of(document.text)]
        chance.shuffle(sentences)
        lengths = np.cumsum([len(each.split()) for each in sentences])
        samples.append(Document("\n\n".join(sentences[: np.searchsorted(lengths, words_each) + 1])))
    return samples


def _batches(items: Sequence) -> Iterator[Sequence]:
    return (items[first : first + _PIECES_AT_A_TIME] for first in range(0, len(items), _PIECES_AT_A_TIME))


def _span(source: Source, rival: Rival) -> tuple[int, int]:
    return source.sentence.span(source.first + rival.first, source.first + rival.last)


def _worth_masking(source: Source, rivals: list[Described]) -> list[Described]:
    if source.weights is None:
        return rivals
    spoiled = {(start, end) for start, end, _ in source.document.errors}
    return [each for each in rivals if _span(source, each.rival) in spoiled]


def _examples(sources: Iterable[Source], rivals: Iterable[Sequence[Described]]) -> Iterator[Example]:
    for source, found in zip(sources, rivals, strict=True):
        errors = source.document.errors
        marked = [*errors, *source.document.other]
        near = [span for span in marked if span[0] < source.sentence.end and source.sentence.start < span[1]]
        for rival, features in found:
            start, end = _span(source, rival)
            if not any(span[0] - _NEAR_A_MISTAKE < end and start < span[1] + _NEAR_A_MISTAKE for span in near):
                if source.weights is None:
                    yield Example(features, False, 1)
                continue
            for number, error in enumerate(errors):
                if (start, end) == error[:2]:
                    weight = 1 if source.weights is None else _MORE_SLIPS * source.weights[number]
                    is_meant = small_form(rival.meant) == small_form(error.text)
                    yield Example(features, is_meant, weight if is_meant else weight / _MORE_SLIPS)


def _scorers(examples: Iterable[Example], stage: str) -> dict[str, bytes]:
    families: dict[str, list[Example]] = {}
    for example in examples:
        families.setdefault(family_of(example.features[0]) + stage, []).append(example)
    return {key: table for name, own in families.items() for key, table in _scorer(name, own).items()}


def _scorer(name: str, examples: Sequence[Example]) -> dict[str, bytes]:
    names = FEATURE_NAMES[name]
    labels, weights = [each.is_mistake for each in examples], np.array([each.weight for each in examples])
    linear_features = np.array([each.features for each in examples]) * np.isin(names, _LINEAR)
    in_nats = np.column_stack([np.ones(len(labels)), linear_features / STEPS_PER_NAT])
    linear = _logistic_regression(in_nats, np.array(labels), weights)
    trees = fit_trees(examples, labels, names, _TREES, _DIRECTIONS, (in_nats @ linear).tolist())
    linear[0] -= np.log(_MORE_SLIPS)
    return {f"{name} weights": linear.astype("<f8").tobytes(), f"{name} trees": trees}


def _logistic_regression(features: np.ndarray, labels: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Newton's method, with a little ridge and short steps."""
    found = np.zeros(features.shape[1])
    for _ in range(30):
        expected = 0.5 + 0.5 * np.tanh(features @ found / 2)
        curvature = (features.T * weights * expected * (1 - expected)) @ features + np.eye(len(found))
        step = np.linalg.solve(curvature, features.T @ (weights * (labels - expected)) - found)
        found += step / max(1, np.abs(step).max())
    return found
