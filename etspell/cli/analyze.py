"""`etspell analyze`: the run in section 3 of the paper, which relaxes the threshold until something parses."""

from argparse import Namespace
from collections.abc import Iterator, Sequence

from etspell.cli.answering import answer_each
from etspell.proofing.checker import Checker
from etspell.spelling.morphology.analysis import Analysis
from etspell.text.words import normalise


def run(options: Namespace) -> int:
    return answer_each(options, _answer)


def _answer(checker: Checker, word: str, options: Namespace) -> Iterator[str]:
    threshold = 0
    forms: dict[str, Sequence[Analysis]] = {word: checker.analyze(word)} if checker.check(word) else {}
    while not forms and threshold < options.threshold:
        threshold += 1
        forms = _near(checker, normalise(word), threshold)
    yield f"> {word}"
    yield "Threshold " + " ".join(f"{tried} ..." for tried in range(threshold + 1))
    width = max(map(len, forms), default=0)
    for form, analyses in forms.items():
        yield from [f"{form:{width}} => {analysis}" for analysis in analyses] or [form]
    if not forms:
        yield "no word is that near"
    yield ""


def _near(checker: Checker, word: str, threshold: int) -> dict[str, Sequence[Analysis]]:
    """A capital that only starts a sentence, as in Eviminkinn, costs no edit."""
    spellings = dict.fromkeys([word, *(speller.casing.lower(word) for speller in checker.spellers)])
    return {match.word: match.analyses for typed in spellings for match in checker.explore(typed, threshold).matches}
