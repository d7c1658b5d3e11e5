"""Signs that a flagged text may be right after all, or that changing it would harm the file.

Each is a test of one `Case`, and `decision` says what follows from it. The classifiers were fitted on slips, and a
coinage such as `mtime` looks just like one: it is one edit from a common word. What gives it away is mostly outside the
word itself: the same document has `st_mtime` in its code, and the "correction" only drops a first letter.
"""

import re
from collections.abc import Collection
from typing import Final, NamedTuple
from unicodedata import normalize

from etspell.proofing.common_words import common_words
from etspell.proofing.identification import Identified
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import Proposal
from etspell.spelling.ranking.default_slips import bare
from etspell.text.context import WINDOW_CHARACTERS
from etspell.text.notes import Note, Role
from etspell.text.prose import Prose
from etspell.text.span import Extent
from etspell.text.words import normalise

_OPENS_A_SENTENCE: Final = re.compile(r"""[\s"“„«‘'(*_>•¿¡-]{0,20}+""")
_NEXT_WORD: Final = re.compile(r" ([^\W_])")
_MAY_PRECEDE_A_WORD: Final = " \t\r\n\f\u00a0\u202f\u2029-–—\"“„«'‘’(¿¡"
_MAY_FOLLOW_A_WORD: Final = " \t\r\n\f\u00a0\u202f\u2029,;!?.…:-–—\"”“»'’)"
# What stands around an option, a variable or a part of a name: `-recurse`, `x = adress`, `adress := 1`, `k-th`.
_CODE_BEFORE: Final = re.compile(r"(?:(?<![^\W\d_]{2})(?<!-)-|\s--|[=|<>{] |[^\s(\[]['’])\Z")
_CODE_AFTER: Final = re.compile(r"-(?![^\W\d_]{2}|-)| (?::?=|[|{]|\+=)|[.:?]\w|:\S")
_SIC: Final = re.compile(r"[\[(]sic[!.]?[\])]", re.IGNORECASE)
_QUOTATION_MARKS: Final = "\"“”„«»'‘’"
_APOSTROPHES: Final = ("'", "’")
_OPEN_SINGLE_QUOTATION: Final = re.compile(r"(?<!\w)['‘](?=\w)(?:[^'’]|(?<=\w)['’](?=\w))*+\Z")

_SHORT_WORD_LETTERS: Final = 3
_LONGEST_TERM_LETTERS: Final = 7
_LITTLE_WORD_NATS: Final = 6.5  # A word cheaper than this, such as `a` or `in`, leans on the next and is run into it.
_NEARBY_CHARACTERS: Final = 40
_SIC_CHARACTERS: Final = 80  # `[sic]` may follow a whole quotation.
_TELLING_WORDS: Final = 6  # A whole document's language shows in so many of each language's commonest words.


class Case(NamedTuple):
    """A proposal with all that is known around it."""

    proposal: Proposal
    is_rejected_word: bool
    """Whether it is on one word that the dictionary rejects."""
    unfamiliar: Collection[Extent]
    """The rejected words in small letters of its sentence that are probably no slips."""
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
    def before(self) -> str:
        """Its sentence up to it, within the context window."""
        sentence, start = self.proposal.sentence, self.proposal.start
        return sentence.prose[max(sentence.start, start - WINDOW_CHARACTERS) : start]

    @property
    def after(self) -> str:
        sentence, end = self.proposal.sentence, self.proposal.end
        return sentence.prose[end : min(sentence.end, end + WINDOW_CHARACTERS)]

    @property
    def only_adds_marks(self) -> bool:
        return "".join(map(bare, self.typed)) == "".join(map(bare, self.correction))

    @property
    def is_guessed(self) -> bool:
        """Whether the correction is the search's best guess at other letters, and not what a rule prescribes."""
        return self.is_rejected_word and not self.proposal.reason and not self.only_adds_marks

    def notes(self, role: Role) -> list[Note]:
        return [note for note in self.prose.notes_on(self.proposal.start, self.proposal.end) if note.role is role]


# Questions for the document index


def occurs_in(index: Index, table: Table, key: str) -> bool:
    return index.count(table, key) > 0


def _is_linked_to(index: Index, key: str) -> bool:
    """The link may be in another file of the project."""
    return index.project.count(Table.REFERENCES, key) > 0


def _recurs(index: Index, word: str) -> bool:
    return index.count(Table.WORDS, word) > 1


def has_curly_apostrophes(index: Index) -> bool:
    """Where the apostrophes are even, as in a text that has none yet, its quotation marks decide."""
    curly, straight = (index.count(Table.CHARACTERS, apostrophe) for apostrophe in "’'")
    return curly > straight or (curly == straight and index.count(Table.CHARACTERS, "“") > 0)


def _has_more_of_another_language(index: Index, code: str) -> bool:
    occurrences = {
        language: sum(index.count(Table.WORDS, word) for word in words[:_TELLING_WORDS])
        for language, words in common_words().core_words.items()
    }
    return code in occurrences and occurrences[code] < max(occurrences.values()) / 2


# The writer may have meant it


def is_marked_sic(case: Case) -> bool:
    """It is the last word before `[sic]`, or a rejected word in a quotation that `[sic]` follows."""
    if (sic := _SIC.search(case.after, 0, _SIC_CHARACTERS)) is None:
        return False
    between = case.after[: sic.start()].rstrip()
    if not any(map(str.isalpha, between)):
        return True
    closes_at_sic = between[-1] in _QUOTATION_MARKS and not any(mark in between[:-1] for mark in '"“”«»')
    return case.is_rejected_word and closes_at_sic


def comes_before_sic(case: Case) -> bool:
    return _SIC.search(case.after, 0, _SIC_CHARACTERS) is not None


def is_clipped_speech(case: Case) -> bool:
    """An apostrophe stands for what was dropped: `goin'`, `'bout`."""
    if not case.is_rejected_word:
        return False
    typed, correction = case.typed.lower(), case.correction.lower()
    if case.after.startswith(_APOSTROPHES):
        return correction.startswith(typed) or not _OPEN_SINGLE_QUOTATION.search(case.before + typed)
    return case.before.endswith(_APOSTROPHES) and correction.endswith(typed)


def is_quoted_alone(case: Case) -> bool:
    """Such a word is mentioned, not used: `Do not write "recieve".`"""
    after = case.after.lstrip(".,")
    return all(side and side in _QUOTATION_MARKS for side in (case.before[-1:], after[:1]))


def is_a_fragment_of_a_foreign_text(case: Case) -> bool:
    """A heading or a list's entry has too few words to be found foreign by itself."""
    language = case.language
    return not language.is_clear and case.facts.ask(_has_more_of_another_language, language.code)


def may_be_foreign(case: Case) -> bool:
    """Its words suit another language as well, or say little in a document that is in another."""
    language = case.language
    if not language.is_clear:
        return True
    return not language.is_evident and case.facts.ask(_has_more_of_another_language, language.code)


# It may be a name, a term or code


def may_be_a_name(case: Case) -> bool:
    """It has a capital that its place does not explain, or its correction is a name."""
    if not case.is_guessed:
        return False
    typed, correction, speller = case.typed, case.correction, case.language.speller
    if typed.lower() == correction.lower():
        return True
    if case.language.capitalises_nouns:
        return not typed[1:].islower()
    if correction.startswith("I'") and typed[1:].islower():  # I'm has its capital wherever it stands.
        return False
    if typed.islower():
        return not correction.islower()
    is_first = bool(_OPENS_A_SENTENCE.fullmatch(case.before)) and not case.proposal.sentence.follows_a_title
    following = _NEXT_WORD.match(case.after)
    is_beside_a_name = following is not None and following[1].isupper()
    if not typed[1:].islower() or not is_first or is_beside_a_name:
        return True
    return speller is None or not speller.check(speller.casing.lower(correction))


def is_capitalised_elsewhere(case: Case) -> bool:
    is_telling = case.is_guessed and not case.language.capitalises_nouns and not case.correction.startswith("I'")
    return is_telling and case.facts.ask(occurs_in, Table.CAPITALISED, case.typed.lower())


def occurs_in_code(case: Case) -> bool:
    is_one_word = case.is_rejected_word or case.only_adds_marks
    return is_one_word and case.facts.ask(occurs_in, Table.CODE, case.typed.lower())


def touches_code(case: Case) -> bool:
    """A sign stands beside it that running text does not put there, as in `%s'i` and `a+teh`."""
    before, after = case.before, case.after
    if before[-1:] not in _MAY_PRECEDE_A_WORD or after[:1] not in _MAY_FOLLOW_A_WORD:
        return True
    return bool(_CODE_BEFORE.search(before[-4:]) or _CODE_AFTER.match(after))


def is_a_term_with_a_suffix(case: Case) -> bool:
    """Turkish sets a suffix off from a command or a placeholder as from a name: `tar'ın`, `DOSYA'yı`."""
    stem, apostrophe, _ = case.typed.partition("'")
    loses_it = case.is_rejected_word and bool(apostrophe) and "'" not in case.correction
    return loses_it and (stem.islower() or stem.isupper())


def loses_a_mark(case: Case) -> bool:
    """A mark is hard to type by accident, so the word may be a loan or a variant that the dictionary lacks.

    The Turkish ı has no mark, and is where other keyboards have i.
    """
    pairs = zip(case.typed, case.correction, strict=False)
    marked = ((normalize("NFD", typed), meant) for typed, meant in pairs if typed != meant)
    return case.only_adds_marks and any(typed.startswith(meant) for typed, meant in marked)


def only_loses_an_end(case: Case) -> bool:
    """`mtime` and `systemd` were coined that way. A doubled letter, as in `untill`, is a slip."""
    typed, correction = case.typed.lower(), case.correction.lower()
    loses_first = correction == typed[1:] and typed[0] != typed[1:2]
    loses_last = correction == typed[:-1] and typed[-1] != typed[-2:-1]
    return case.is_guessed and (loses_first or loses_last)


def is_very_short(case: Case) -> bool:
    """`iff` and `eof` are one edit from many words. Swapped letters, as in `teh`, are seldom a coinage."""
    typed, correction = case.typed.lower(), case.correction.lower().replace("'", "")
    return case.is_guessed and len(typed) <= _SHORT_WORD_LETTERS and sorted(typed) != sorted(correction)


def is_a_short_word_that_recurs(case: Case) -> bool:
    """A term such as `bytea` comes again and again. So does `teh`, but that has the very letters of its correction."""
    typed, correction = case.typed.lower(), case.correction.lower().replace("'", "")
    is_like_a_term = case.is_guessed and len(typed) <= _LONGEST_TERM_LETTERS and set(typed) != set(correction)
    return is_like_a_term and case.facts.ask(_recurs, case.typed)


def may_be_a_compound(case: Case) -> bool:
    """`filesystem` and `Bluesky` are two words on purpose, but `alot` and `ofthe` are not."""
    speller, parts = case.language.speller, case.correction.lower().split(" ")
    if not case.is_guessed or len(parts) == 1 or speller is None:
        return False
    return speller.word_cost(parts[0]) > _LITTLE_WORD_NATS


def is_among_unfamiliar_words(case: Case) -> bool:
    """One stands right beside it, or two nearby, as in a Latin tag or a row of commands."""
    start, end = case.proposal.start, case.proposal.end
    gaps = [max(start - last, first - end) for first, last in case.unfamiliar if first != start]
    nearby = [gap for gap in gaps if gap <= _NEARBY_CHARACTERS]
    return len(nearby) > 1 or any(gap <= 1 for gap in nearby)


# The change would harm the file


def is_referred_to(case: Case) -> bool:
    """It is in a label, or in a heading that a link leads to."""
    targets = case.notes(Role.TARGET)
    return bool(case.notes(Role.LABEL)) or any(case.facts.ask(_is_linked_to, each.value) for each in targets)


def would_end_a_quoted_value(case: Case) -> bool:
    adds_an_apostrophe = case.correction.count("'") > case.typed.count("'")
    return adds_an_apostrophe and bool(case.notes(Role.SINGLE_QUOTED)) and not case.facts.ask(has_curly_apostrophes)


def would_empty_markup(case: Case) -> bool:
    return case.prose.written(case.proposal.start, case.proposal.end).empties_markup(case.correction)


def would_shift_a_column(case: Case) -> bool:
    if not case.notes(Role.FIXED_WIDTH):
        return False
    written = case.prose.written(case.proposal.start, case.proposal.end)
    return len(written.respelled(case.correction)) != len(written.source)
