"""Notices a text that is mostly in a language that is not on, so that a command can say which to choose."""

from collections import Counter
from typing import Final

from etspell.proofing.checker import Checker
from etspell.proofing.language_choice import excerpts_of, sample_of
from etspell.text.sentences import Sentence, sentence_spans

# A text of which the dictionaries accept this share needs no closer look, and so no tables are loaded for it.
_NATIVE_SHARE: Final = 0.85


def main_foreign_language(prose: str, checker: Checker) -> str | None:
    """Return a code such as `fr` if most of a text's words are in foreign sentences. It reads only a sample."""
    sample = sample_of(prose)
    if sum(map(checker.check, sample)) >= _NATIVE_SHARE * len(sample):
        return None
    from etspell.proofing.identification import ChosenLanguage, Identifier

    identifier = Identifier([ChosenLanguage(speller, speller.check) for speller in checker.spellers])
    words_in: Counter[str] = Counter()
    for excerpt in excerpts_of(prose):
        for span in sentence_spans(excerpt):
            words = [word for word in Sentence(excerpt, *span).words if word[0].isalpha()]
            best = identifier.cheapest(words, identifier.chosen)[0]
            words_in[identifier.identify(words, best).foreign] += len(words)
    native = words_in.pop("", 0)
    return words_in.most_common(1)[0][0] if words_in.total() > native else None
