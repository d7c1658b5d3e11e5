"""Restoring letters: the pipeline with one check, which is told that the text lacks its marks."""

from collections.abc import Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISSING_MARKS, check_titles, checks_of
from etspell.proofing.finding import Finding
from etspell.proofing.index.counts import TextIndex
from etspell.proofing.language_choice import sample_of
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.zones import Zone
from etspell.spelling.speller import Speller
from etspell.text.prose import Prose
from etspell.text.span import Replacement

_LEAST_SHARE: Final = 0.7  # of a text's longer words, which a language must have with or without their marks
_SHORT_WORD_LETTERS: Final = 3  # Words up to this length belong to any language by chance.


def can_restore(language: str) -> bool:
    return any(entry.name == MISSING_MARKS for entry in checks_of(language))


def has_marks_to_restore(speller: Speller) -> bool:
    return can_restore(speller.language) and not speller.alphabet.isascii()


def restorations(checker: Checker, prose: Prose, cancel: Cancellation | None = None) -> list[Finding]:
    """Return each word that lacks marks or may do. Its `proposed` are its forms, best first, perhaps with itself.

    Those that are not sure are the doubtful ones.
    """
    return list(filter(_may_be_restored, _restorer(checker).findings(prose, cancel=cancel)))


def restoring_edits(checker: Checker, prose: Prose, zones: Sequence[Zone] = ()) -> list[Replacement]:
    """Give every word its likeliest marks, the doubtful ones too. A zone gets those of its own language."""
    restorers = {judge: _restorer(judge.checker) for judge in {zone[2] for zone in zones} if judge}
    own_zones = [(start, end, restorers[judge] if judge else None) for start, end, judge in zones]
    findings = filter(_may_be_restored, _restorer(checker).findings(prose, own_zones))
    respelled = ((finding, finding.written.respelled(finding.proposed[0])) for finding in findings)
    return [Replacement(finding.start, finding.end, new) for finding, new in respelled if new != finding.word]


def lacks_the_marks_of(speller: Speller, prose: Prose) -> bool:
    """Tell whether a text is in this language, and was typed without its marks."""
    words = [word for word in sample_of(prose.text) if len(word) > _SHORT_WORD_LETTERS and word.isalpha()]
    for _, _, check in _restorer(Checker([speller])).checks:
        if words and check.is_typed_without_marks(TextIndex(prose)):
            return sum(map(check.recognises, words)) >= _LEAST_SHARE * len(words)
    return False


def _may_be_restored(finding: Finding) -> bool:
    """A heading that is linked to keeps its spelling, or the link would break."""
    return bool(finding.proposed) and not finding.would_harm_the_file


def _restorer(checker: Checker) -> Proofreader:
    return Proofreader(checker, check_titles().keys() - {MISSING_MARKS}, is_restoring=True)
