"""The verdict on a word at threshold 0, in several languages at once and with the user's own words."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from etspell.automata import Cancellation
from etspell.proofing.corrector import Corrector
from etspell.proofing.user_words import UserWords
from etspell.spelling.casing import caseless
from etspell.spelling.conventions import is_conventional
from etspell.spelling.personal.lists import ListIndex
from etspell.spelling.personal.words import PersonalWords
from etspell.spelling.speller import Exploration, Speller
from etspell.text import markup
from etspell.text.notes import Role
from etspell.text.prose import Prose
from etspell.text.words import Misspelling, normalise, rejected_words

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis


def entries_that_ignore(word: str) -> tuple[str, ...]:
    """Return what `etspell: ignore` may name for a word: `zork` covers `Zork` and `ZORK`, and `Zork` its possessive."""
    whole = normalise(word)
    forms = (whole, whole.rpartition("'")[0] or whole)
    return tuple(
        {each for form in forms for each in (form, form.lower(), form.capitalize() if form.isupper() else form)}
    )


class Checker:
    """A word is right if one of the languages, or the user, accepts it. Thread-safe.

    `words` holds what the user has said of words, and `corrector` ranks the corrections of those that are wrong.
    """

    def __init__(
        self,
        spellers: Sequence[Speller],
        personal: Mapping[str, PersonalWords] | None = None,
        lists: Sequence[ListIndex] = (),
    ) -> None:
        """`lists` are those that the user has added to the languages."""
        if not spellers:
            raise ValueError("a checker needs at least one language")
        self.spellers = tuple(spellers)
        self.has_analyses = any(speller.has_analyses for speller in spellers)
        self.alphabet = "".join(speller.alphabet for speller in spellers)
        self.caseless = caseless([speller.casing for speller in spellers])
        self.words = UserWords(self.spellers, personal or {}, lists)
        self.corrector = Corrector(self.spellers, self.words, self.check)
        self.accepts_capitals = False

    def check(self, word: str) -> bool:
        words = self.words
        if words.forbids_any and words.is_forbidden(word):
            return False
        for speller in self.spellers:
            if speller.check(word):
                return True
        if self.accepts_capitals and word.removesuffix("s").rstrip("'’").isupper():
            return True
        plain = normalise(word)
        if words.is_listed(plain) or any(is_conventional(speller, plain) for speller in self.spellers):
            return True
        return words.is_own(word)

    def misspellings(self, text: str, syntax: str = "plain") -> list[Misspelling]:
        return self.misspellings_in(markup.prose(text, syntax))

    def misspellings_in(self, prose: Prose) -> list[Misspelling]:
        """Return the rejected words as the source has them."""
        found = self.rejected_in(prose)
        if len(prose.text) == len(prose.source):
            return found
        spans = (prose.to_source(start, end) for _, start, end in found)
        return [Misspelling(prose.source[start:end], start, end) for start, end in spans]

    def rejected_in(self, prose: Prose) -> list[Misspelling]:
        """Return the rejected words of a whole text, but for those that its own comments ask to ignore."""
        found = self.rejected_words(prose.text)
        if ignored := {note.value for note in prose.notes if note.role is Role.IGNORE}:
            return [each for each in found if ignored.isdisjoint(entries_that_ignore(each.word))]
        return found

    def rejected_words(self, prose: str) -> list[Misspelling]:
        spans = None if self.words.forbids_any else self.spellers[0].doubtful_spans(prose)
        # English would not vouch for 1990s, so Turkish must not judge it while both are on.
        numbers = all(speller.judges_numbers for speller in self.spellers)
        return rejected_words(prose, self.check, self.alphabet, numbers=numbers, spans=spans)

    def load_for_suggestions(self, cancel: Cancellation | None = None) -> None:
        """Load each language's ranking tables and its profile, as the first search for a correction would."""
        for speller in self.spellers:
            any_word = speller.alphabet[-4:]
            is_conventional(speller, f"{any_word}'s")
            speller.suggest(any_word, cancel=cancel)

    def analyze(self, word: str) -> "list[Analysis]":
        return [analysis for speller in self.spellers for analysis in speller.analyze(word)]

    def explore(self, word: str, threshold: int, cancel: Cancellation | None = None) -> Exploration:
        """Run the paper's search in each language; a form that several have is listed once."""
        explorations = [speller.explore(word, threshold, cancel=cancel) for speller in self.spellers]
        if len(explorations) == 1:
            return explorations[0]
        matches = {match.word: match for match in explorations[0].matches}
        for match in (match for exploration in explorations[1:] for match in exploration.matches):
            known = matches.get(match.word)
            matches[match.word] = match._replace(analyses=(*known.analyses, *match.analyses)) if known else match
        nearest_first = sorted(matches.values(), key=lambda match: match.distance)
        return Exploration(tuple(nearest_first), sum(exploration.arcs for exploration in explorations))
