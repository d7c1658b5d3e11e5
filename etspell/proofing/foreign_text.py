"""Notices a text that is mostly in a language that is not on, so that a front end can say which to choose."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Final

from etspell.proofing.checker import Checker
from etspell.proofing.language_choice import excerpts_of, sample_of
from etspell.text.sentences import Sentence, sentence_spans

if TYPE_CHECKING:
    from etspell.proofing.identification import Identified

# A text of which the dictionaries accept this share needs no closer look, and so no tables are loaded for it.
_NATIVE_SHARE: Final = 0.85
_FEWEST_WORDS_OF_A_SENTENCE: Final = 4


def main_foreign_language(prose: str, checker: Checker) -> str | None:
    """Return a code such as `fr` if most of a text's words are in foreign sentences. It reads only a sample."""
    sample = sample_of(prose)
    if sum(map(checker.check, sample)) >= _NATIVE_SHARE * len(sample):
        return None
    words_in: Counter[str] = Counter()
    for language, word_count in _sampled_sentences(prose, checker):
        words_in[language.foreign] += word_count
    native = words_in.pop("", 0)
    return words_in.most_common(1)[0][0] if words_in.total() > native else None


def has_a_native_sentence(prose: str, checker: Checker) -> bool:
    """Tell whether some of a text is plainly in a language that is on. It reads only a sample."""
    return any(
        language.speller and language.is_evident and word_count >= _FEWEST_WORDS_OF_A_SENTENCE
        for language, word_count in _sampled_sentences(prose, checker)
    )


def _sampled_sentences(prose: str, checker: Checker) -> Iterator[tuple["Identified", int]]:
    """Yield the language of each, and how many words it has."""
    from etspell.proofing.identification import ChosenLanguage, Identifier

    identifier = Identifier([ChosenLanguage(speller, speller.check) for speller in checker.spellers])
    for excerpt in excerpts_of(prose):
        for span in sentence_spans(excerpt):
            words = [word for word in Sentence(excerpt, *span).words if word[0].isalpha()]
            best = identifier.cheapest(words, identifier.chosen)[0]
            yield identifier.identify(words, best), len(words)
