"""What a check is, and what it is built from."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.proofing.searches import RecentSearches
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.masked_model.model import MaskedModel


class Setup(NamedTuple):
    """What a module's `build` is given. The user's words are not here, as only the decision knows them."""

    speller: Speller
    table: Mapping[str, Any]
    searches: RecentSearches
    others: Sequence[Speller] = ()
    """The other languages that are on."""
    is_restoring: bool = False
    """Whether the writer has asked for letters to be restored, and so says that the text lacks its marks."""
    model: "MaskedModel | None" = None
    """The deep check's. An entry's `deep-module` is built only where there is one."""

    def words(self, key: str) -> frozenset[str]:
        """Return a list of the table, which is written with white space between its words. It may be left out."""
        return frozenset(self.table.get(key, "").split())


class Check:
    """Proposes what may be wrong in a sentence, and scores it. It may be used from several threads at once.

    A proposal covers a few words at most. It may depend on what `etspell.text.context` counts as their window, and
    on the `facts`, but on nothing else, since the editor rechecks no more than that after an edit. A very long
    sentence may therefore come in overlapping parts.
    """

    is_slow = False
    """Whether the editor must run it off the interface thread."""
    reads_whole_sentences = False
    """If so, its window is wider, and scoring a proposal may give others anywhere in its sentence."""

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterable[Proposal]:
        """`rejected` holds the sentence's words that fail at threshold 0, with their places in the prose."""
        raise NotImplementedError

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterable[Proposal]:
        """Score a batch of this check's proposals, which come in the order of their sentences.

        A rule has scored its own as it made them. The scores must not depend on how the proposals are batched.
        """
        return proposals

    def recognises(self, word: str) -> bool:
        """Tell whether a word that the dictionary rejects is plainly of this language all the same."""
        return False

    def is_typed_without_marks(self, index: Index) -> bool:
        """Tell whether a whole text lacks the marks that this check restores."""
        return False
