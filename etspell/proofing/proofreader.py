"""The one pipeline that every language and front goes through.

    prose → sentences, each with its language → propose → score → decide → findings
                          └──────────── the document index ────────────┘

In `We saw the the hosue`, threshold 0 rejects `hosue`. The sentence is English (`sentence_languages`), so the English
checks read it. One proposes `the` for `the the`, and another that `hosue` is a slip. Each check then scores its own
proposals, for a batch of sentences at a time, and `decision` makes findings of them.
"""

from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property
from importlib import import_module
from operator import attrgetter
from typing import TYPE_CHECKING, Final, NamedTuple, TypeAlias

from etspell.automata import Cancellation, Progress
from etspell.proofing import checks
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISTAKE_OR_NAME, SPELLING, CheckEntry, check_titles, checks_of
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.decision import Decider, Examined
from etspell.proofing.finding import Finding, Flag, sure_fixes_of
from etspell.proofing.identification import ChosenLanguage, Identifier
from etspell.proofing.index.counts import Counts, TextIndex
from etspell.proofing.index.facts import Facts
from etspell.proofing.rejections import finding_of, zoned_flags
from etspell.proofing.sentence_languages import SentenceLanguages
from etspell.proofing.zoning import Zoning
from etspell.spelling.speller import Speller
from etspell.text import markup
from etspell.text.prose import Prose
from etspell.text.sentences import Sentence, sentence_spans
from etspell.text.span import Extent, Replacement, replaced
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.masked_model.model import MaskedModel

_SENTENCES_PER_BATCH: Final = 64
_SENTENCES_PER_DEEP_BATCH: Final = 256  # The model is quicker on many at once.
_START: Final = attrgetter("start")

_Wanted: TypeAlias = Callable[[int, int], bool]
_MapBatches: TypeAlias = Callable[[Callable[[int], list[Flag]], Sequence[int]], Iterable[list[Flag]]]
_Zones: TypeAlias = "Sequence[tuple[int, int, Proofreader | None]]"


class ActiveCheck(NamedTuple):
    speller: Speller
    entry: CheckEntry
    check: Check


class Proofreader:
    """Thread-safe. `without` names the checks that are switched off; an unknown name raises ValueError.

    With a `model`, the deep checks run. `progress` is then entered for each whole text, and hears how far that is.
    Without one, `map_batches` may share a text's batches of sentences among processes, as none depends on another.
    """

    def __init__(
        self,
        checker: Checker,
        without: Collection[str] = (),
        *,
        is_restoring: bool = False,
        model: "MaskedModel | None" = None,
        progress: Callable[[], AbstractContextManager[Progress | None]] = nullcontext,
        map_batches: _MapBatches = map,
    ) -> None:
        if without and (unknown := set(without) - {SPELLING, *check_titles()}):
            raise ValueError(f"there is no check called {min(unknown)!r}; choose from {', '.join(check_titles())}")
        self.checker = checker
        self._without = frozenset(without)
        self.checks = [
            ActiveCheck(speller, entry, self._built(speller, entry, is_restoring, model))
            for speller in checker.spellers
            for entry in checks_of(speller.language)
            if entry.name not in without and _module_of(entry, model)
        ]
        self.is_deep = any(each.check.reads_whole_sentences for each in self.checks)
        self.ordinary = Proofreader(checker, without, is_restoring=is_restoring) if self.is_deep else self
        """The same without the model."""
        self._progress = progress if self.is_deep else nullcontext
        self._map_batches: _MapBatches = map if self.is_deep else map_batches  # The model has threads of its own.
        # Recognising foreign sentences loads tables, which only a dictionary of a known language needs.
        has_language = any(speller.language for speller in checker.spellers)
        self.is_slow = has_language or any(each.check.is_slow for each in self.checks)
        """Whether the editor must run it off the interface thread."""

    def proofread(self, text: str, syntax: str = "plain") -> list[Finding]:
        return self.findings(markup.prose(text, syntax))

    def findings(
        self, prose: Prose, zones: _Zones = (), cancel: Cancellation | None = None, *, others: Counts | None = None
    ) -> list[Finding]:
        """`zones` are in the source's offsets. `others` are the counts of the other files of the text's project."""
        facts = Facts(TextIndex(prose, others))
        zoning = Zoning(self, zones)

        def flags_of(judge: Proofreader) -> Iterator[Flag]:
            def is_its_own(start: int, end: int) -> bool:
                return judge in zoning.judges(*prose.to_source(start, end))

            with judge._progress() as progress:
                yield from judge._flags(prose, facts, is_its_own if zones else None, cancel, progress=progress)

        if not zones:
            return [finding_of(flag, prose, self.checker) for flag in flags_of(self)]
        return [finding_of(flag, prose, judge.checker) for flag, judge in zoned_flags(zoning, prose, flags_of)]

    def sure_fixes(self, text: str, syntax: str = "plain", zones: _Zones = ()) -> list[Replacement]:
        return sure_fixes_of(self.findings(markup.prose(text, syntax), zones))

    def correct(self, text: str, syntax: str = "plain") -> str:
        return replaced(text, self.sure_fixes(text, syntax))

    def flags(
        self, prose: Prose, within: Extent, facts: Facts, *, quick: bool = False, cancel: Cancellation | None = None
    ) -> Iterator[Flag]:
        """Return the flags that start `within` a stretch of the prose's text, in order.

        With `quick`, the slow checks are left out, no sentence is found to be foreign, and so no fix is sure.
        """
        first, last = within
        flags = self._flags(prose, facts, lambda start, end: start < last and first < end, cancel, quick=quick)
        return (flag for flag in flags if first <= flag.start < last)

    def load_for_quick_checks(self) -> None:
        """Build what a quick check would build on first use: the patterns that cut words, and the tables of letters.

        The editor calls this on a thread, as it runs quick checks on its interface thread.
        """
        prose = Prose(f"{self.checker.alphabet} 1st")
        list(self.ordinary.flags(prose, (0, len(prose.text)), Facts(TextIndex(prose)), quick=True))

    def _built(self, speller: Speller, entry: CheckEntry, is_restoring: bool, model: "MaskedModel | None") -> Check:
        others = [other for other in self.checker.spellers if other is not speller]
        setup = Setup(speller, entry.table, self.checker.corrector.searches, others, is_restoring, model)
        check: Check = import_module(f"{checks.__name__}.{_module_of(entry, model)}").build(setup)
        return check

    @cached_property
    def _identifier(self) -> Identifier:
        def accepting(speller: Speller) -> Callable[[str], bool]:
            own = [each.check for each in self.checks if each.speller is speller]
            return lambda word: speller.check(word) or any(check.recognises(word) for check in own)

        return Identifier([ChosenLanguage(speller, accepting(speller)) for speller in self.checker.spellers])

    @cached_property
    def _quick_identifier(self) -> Identifier:
        spellers = self.checker.spellers
        return Identifier([ChosenLanguage(speller, speller.check, with_frequencies=False) for speller in spellers])

    def _flags(
        self,
        prose: Prose,
        facts: Facts,
        wanted: _Wanted | None,
        cancel: Cancellation | None,
        *,
        quick: bool = False,
        progress: Progress | None = None,
    ) -> Iterator[Flag]:
        """Yield the flags of the sentences that are `wanted`, or of all."""
        spans = [span for span in sentence_spans(prose.text) if wanted is None or wanted(*span)]
        rejected = self._rejected_between(prose.text, spans[0][0], spans[-1][1]) if spans else []
        decider = Decider(
            self.checker, prose, facts, may_be_quiet=MISTAKE_OR_NAME not in self._without, may_be_sure=not quick
        )

        size = _SENTENCES_PER_DEEP_BATCH if self.is_deep else _SENTENCES_PER_BATCH

        def flags_of_batch(first: int) -> list[Flag]:
            if progress:
                progress(first / len(spans))
            batch = list(self._with_languages(prose, spans[first : first + size], rejected, quick))
            for active in self.checks:
                if cancel:
                    cancel.raise_if_cancelled()
                if not (quick and active.check.is_slow):
                    _propose_and_score(active, batch, facts, cancel)
            flags = (flag for each in batch if each.proposals or each.rejected for flag in decider.flags(each))
            return [flag for flag in flags if flag.diagnosis.check not in self._without]

        for flags in self._map_batches(flags_of_batch, range(0, len(spans), size)):
            yield from flags

    def _rejected_between(self, text: str, start: int, end: int) -> list[Misspelling]:
        rejected = self.checker.rejected_words(text[start:end])
        return [Misspelling(word, start + first, start + last) for word, first, last in rejected] if start else rejected

    def _with_languages(
        self, prose: Prose, spans: Iterable[Extent], rejected: Sequence[Misspelling], quick: bool
    ) -> Iterator[Examined]:
        identifier = self._quick_identifier if quick else self._identifier
        searches = None if quick else self.checker.corrector.searches
        for start, end in spans:
            sentence = Sentence(prose.text, start, end, self.checker.alphabet, prose)
            first, last = bisect_left(rejected, start, key=_START), bisect_left(rejected, end, key=_START)
            yield Examined(sentence, SentenceLanguages(sentence, prose, identifier, searches), rejected[first:last], [])


def _module_of(entry: CheckEntry, model: "MaskedModel | None") -> str:
    """Return none for a check that has only a `deep-module`, if there is no model."""
    return str(entry.table.get("deep-module", entry.module)) if model else entry.module


def _propose_and_score(
    active: ActiveCheck, batch: Sequence[Examined], facts: Facts, cancel: Cancellation | None
) -> None:
    """Add one check's proposals to the sentences of a batch, where they are in its language."""
    speller, entry, check = active
    proposals = [
        proposal
        for sentence, languages, rejected, _ in batch
        if languages.may_be_in(speller)
        for proposal in check.propose(sentence, rejected, facts)
        if languages.at(proposal.start).speller is speller
    ]
    if proposals:
        by_sentence = {examined.sentence: examined for examined in batch}
        for proposal in check.score(proposals, facts, cancel):
            examined = by_sentence[proposal.sentence]
            if not check.reads_whole_sentences or examined.languages.at(proposal.start).speller is speller:
                examined.proposals.append((entry, proposal))
