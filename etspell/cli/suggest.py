"""`etspell suggest`: corrections, best first."""

from argparse import Namespace
from collections.abc import Iterator
from typing import Final

from etspell.automata import edit_distance
from etspell.cli.answering import answer_each
from etspell.proofing.checker import Checker
from etspell.spelling.speller import shortlist
from etspell.text.words import normalise

_RANKED: Final = 50


def run(options: Namespace) -> int:
    return answer_each(options, _answer)


def _answer(checker: Checker, word: str, options: Namespace) -> Iterator[str]:
    if options.threshold is not None:
        forms = _within(checker, word, options.threshold)[: options.limit]
    elif checker.check(word):
        yield f"{word}: correct"
        return
    else:
        found = (
            checker.corrector.suggest(word, limit=options.limit)
            if options.limit
            else shortlist(checker.corrector.suggest(word))
        )
        forms = [suggestion.word for suggestion in found]
    yield f"{word} -> {', '.join(forms)}" if forms else f"{word}: no suggestions"


def _within(checker: Checker, word: str, threshold: int) -> list[str]:
    """The word if it is right, the likely corrections within the threshold, then the rest of the paper's set."""
    typed = normalise(word)
    ranked = [suggestion.word for suggestion in checker.corrector.suggest(word, limit=_RANKED)]
    likely = [form for form in ranked if edit_distance(typed, normalise(form)) <= threshold]
    candidates = [candidate for speller in checker.spellers for candidate in speller.candidates(typed, threshold)]
    rest = [candidate.word for candidate in sorted(candidates, key=lambda candidate: candidate.distance)]
    return list(dict.fromkeys([typed] * checker.check(word) + likely + rest))
