"""Signs that a flagged text may be right after all, or that changing it would harm the file.

Each is a test of one `Case`. `decision` says what follows from them.
"""

import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from etspell.proofing.identification import Identified
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.spelling.ranking.default_slips import bare
from etspell.text.prose import Prose
from etspell.text.words import Misspelling, normalise, split_words

_OPENS_A_SENTENCE: Final = re.compile(r"""[\s"“„«‘'(*_>•¿¡-]{0,20}+""")
_NEXT_WORD: Final = re.compile(r" ([^\W_])")
_MAY_PRECEDE_A_WORD: Final = " \t\r\n\f\u00a0\u202f\u2029-–—\"“„«'‘(¿¡"
_MAY_FOLLOW_A_WORD: Final = " \t\r\n\f\u00a0\u202f\u2029,;!?.…:-–—\"”“»'’)"


class Case(NamedTuple):
    """A proposal with all that is known around it."""

    proposal: Proposal
    is_rejected_word: bool
    """Whether it is on one word that the dictionary rejects."""
    rejected: Sequence[Misspelling]
    """All those of its sentence."""
    language: Identified
    prose: Prose
    facts: Facts

    @property
    def typed(self) -> str:
        return normalise(self.proposal.typed)

    @property
    def correction(self) -> str:
        return normalise(self.proposal.first_correction)

    @property
    def only_adds_marks(self) -> bool:
        """`Ayse` is `Ayşe` whether or not it is a name."""
        return "".join(map(bare, self.typed)) == "".join(map(bare, self.correction))


def words_of(proposal: Proposal) -> list[str]:
    return split_words(proposal.typed)[0]


def may_be_foreign(case: Case) -> bool:
    return not case.language.is_clear


def may_be_a_name(case: Case) -> bool:
    """A rejected word has a capital that its place does not explain, or its correction is a name."""
    if not case.is_rejected_word or case.only_adds_marks or case.proposal.reason:
        return False
    sentence, start, end, *_ = case.proposal
    typed, correction, speller = case.typed, case.correction, case.language.speller
    if typed.lower() == correction.lower() or (speller and not speller.check(speller.casing.lower(correction))):
        return not correction.startswith("I'") or typed.lower() == correction.lower()
    if typed.islower():
        return False
    is_first = bool(_OPENS_A_SENTENCE.fullmatch(sentence.prose, sentence.start, start)) and not sentence.follows_a_title
    following = _NEXT_WORD.match(sentence.prose, end)
    return not typed[1:].islower() or not is_first or (following is not None and following[1].isupper())


def touches_code(case: Case) -> bool:
    """A sign stands beside it that running text does not put there, as in `%s'i` and `a+teh`."""
    sentence, start, end, *_ = case.proposal
    before = sentence.prose[start - 1] if start > sentence.start else " "
    return before not in _MAY_PRECEDE_A_WORD or sentence.prose[end : end + 1] not in _MAY_FOLLOW_A_WORD
