"""Takes a text the one way through: prose → sentences → detectors → findings.

In `We saw the the hosue`, threshold 0 rejects `hosue`. Each detector then reads the sentence, and that of doubled words
flags `the the`. Flags that overlap an earlier detector's are dropped, and a rejected word that no flag covers is a
misspelling. With several languages on, a flag counts only where its detector's language wins the vote.
"""

from bisect import bisect_left, insort
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from operator import attrgetter
from typing import Final, TypeAlias

from etspell.automata import Cancellation
from etspell.proofing.checker import Checker
from etspell.proofing.checks import Detector, WholeTextDetector, check_titles, detectors_for
from etspell.proofing.finding import FORBIDDEN, REJECTED, Finding, Flag
from etspell.proofing.language_choice import language_at
from etspell.proofing.zones import Judge, Zone, Zoning
from etspell.spelling.speller import Speller
from etspell.text import markup
from etspell.text.context import Context, context_of
from etspell.text.prose import Prose
from etspell.text.sentences import Sentence, sentence_spans
from etspell.text.span import Extent, Replacement, replaced
from etspell.text.words import Misspelling

_START: Final = attrgetter("start")
_Detectors: TypeAlias = Sequence[tuple[Speller, Detector]]
_Wanted: TypeAlias = Callable[[int, int], bool]


class Proofreader:
    """Thread-safe. `without` names the kinds of check that are switched off; an unknown name raises ValueError."""

    def __init__(self, checker: Checker, without: Collection[str] = ()) -> None:
        if without and (unknown := set(without) - set(check_titles())):
            raise ValueError(f"there is no check called {min(unknown)!r}; choose from {', '.join(check_titles())}")
        self.checker = checker
        self._detectors = [
            (speller, detector) for speller in checker.spellers for detector in detectors_for(speller, checker, without)
        ]
        self.searches = any(detector.searches for _, detector in self._detectors)

    def proofread(self, text: str, syntax: str = "plain") -> list[Finding]:
        return self.findings(markup.prose(text, syntax))

    def findings(self, prose: Prose, zones: Sequence[Zone] = ()) -> list[Finding]:
        """`zones` are in the source's offsets."""
        if not zones:
            return [_finding(flag, prose, self.checker) for flag in self._flags_of_whole(prose.text)]
        zoning = Zoning(self, zones)

        def flags_of(judge: Proofreader) -> Iterator[Flag]:
            return judge._flags_of_whole(prose.text, lambda *span: judge in zoning.judges(*prose.to_source(*span)))

        return [_finding(flag, prose, judge.checker) for flag, judge in _zoned(zoning, prose, flags_of)]

    def sure_fixes(self, text: str, syntax: str = "plain", zones: Sequence[Zone] = ()) -> list[Replacement]:
        fixes = ((finding, finding.sure_fix()) for finding in self.findings(markup.prose(text, syntax), zones))
        return [Replacement(finding.start, finding.end, fix) for finding, fix in fixes if fix is not None]

    def correct(self, text: str, syntax: str = "plain") -> str:
        return replaced(text, self.sure_fixes(text, syntax))

    def flags(
        self, prose: str, within: Extent | None = None, *, quick: bool = False, cancel: Cancellation | None = None
    ) -> Iterator[Flag]:
        """Return the flags that start `within` a stretch of the prose, or anywhere in it, in order.

        With `quick`, the detectors that search are left out.
        """
        detectors = [(speller, each) for speller, each in self._detectors if not (quick and each.searches)]
        first, last = within or (0, len(prose))
        flags = self._flags(detectors, prose, lambda start, end: start < last and first < end, cancel)
        return (flag for flag in flags if first <= flag.start < last)

    def _flags_of_whole(self, prose: str, wanted: _Wanted | None = None) -> Iterator[Flag]:
        detectors = [
            (speller, each.for_whole_text(prose) if isinstance(each, WholeTextDetector) else each)
            for speller, each in self._detectors
        ]
        return self._flags(detectors, prose, wanted)

    def _flags(
        self, detectors: _Detectors, prose: str, wanted: _Wanted | None, cancel: Cancellation | None = None
    ) -> Iterator[Flag]:
        """Yield the flags of the sentences that are `wanted`, or of all."""
        spans = [span for span in sentence_spans(prose) if wanted is None or wanted(*span)]
        if not spans:
            return
        offset = spans[0][0]
        rejected = self.checker.rejected_words(prose[offset : spans[-1][1]])
        if offset:
            rejected = [Misspelling(word, offset + start, offset + end) for word, start, end in rejected]
        starts = [word.start for word in rejected]
        for start, end in spans:
            if cancel:
                cancel.raise_if_cancelled()
            inside = rejected[bisect_left(starts, start) : bisect_left(starts, end)]
            yield from self._flags_of_sentence(detectors, Sentence(prose, start, end, self.checker.alphabet), inside)

    def _flags_of_sentence(
        self, detectors: _Detectors, sentence: Sentence, rejected: Sequence[Misspelling]
    ) -> list[Flag]:
        flags = [Flag(start, end, FORBIDDEN) for word, start, end in rejected if self.checker.words.is_forbidden(word)]
        for speller, detector in detectors:
            for flag in detector.detect(sentence, rejected):
                if (
                    _has_room(flag, flags)
                    and not _cuts_a_word(flag, rejected)
                    and self._counts(flag, sentence.prose, speller)
                ):
                    insort(flags, flag, key=_START)
        plain = (Flag(word.start, word.end, REJECTED) for word in rejected)
        return sorted([*flags, *(flag for flag in plain if _has_room(flag, flags))], key=_START) if flags else [*plain]

    def _counts(self, flag: Flag, prose: str, speller: Speller) -> bool:
        """A flag must be in its detector's language, and not on what the user has added or asked to ignore.

        The flagged words vote too. Where no language accepts them, their correction does: `güzel` for `guzel`.
        """
        words = prose[flag.start : flag.end].split()
        if self.checker.words.is_own(" ".join(words)) or any(
            map(self.checker.words.is_forbidden, flag.diagnosis.corrections[:1])
        ):
            return False
        spellers = self.checker.spellers
        if len(spellers) == 1:
            return True
        context = context_of(prose, flag.start, flag.end)
        if flag.diagnosis.corrections and not any(map(self.checker.check, words)):
            words = flag.diagnosis.corrections[0].split()
        elif flag.diagnosis.ranked and _is_tied(spellers, context):
            words = [each.word for each in self.checker.corrector.suggest_in(" ".join(words), context)[:1]]
        return language_at(spellers, context, words) is speller


def rejections(checker: Checker, prose: Prose, zones: Sequence[Zone] = ()) -> list[Finding]:
    """Return the findings of threshold 0 alone, as `etspell check` and the pipe report them."""

    def flags_of(judge: Checker) -> Iterator[Flag]:
        return (Flag(word.start, word.end, REJECTED) for word in judge.rejected_words(prose.text))

    if not zones:
        return [_finding(flag, prose, checker) for flag in flags_of(checker)]
    zoning = Zoning[Checker](checker, [(start, end, judge.checker if judge else None) for start, end, judge in zones])
    return [_finding(flag, prose, judge) for flag, judge in _zoned(zoning, prose, flags_of)]


def _zoned(
    zoning: Zoning[Judge], prose: Prose, flags_of: Callable[[Judge], Iterable[Flag]]
) -> list[tuple[Flag, Judge]]:
    return zoning.flags(
        prose.text, (0, len(prose.source)), flags_of, lambda flag: prose.to_source(flag.start, flag.end)
    )


def _finding(flag: Flag, prose: Prose, checker: Checker) -> Finding:
    return Finding(*prose.to_source(flag.start, flag.end), flag, prose, checker)


def _overlapping(flag: Flag, others: Sequence[Flag] | Sequence[Misspelling]) -> Iterable[Flag | Misspelling]:
    """`others` are in order, and do not overlap each other."""
    index = bisect_left(others, flag.end, key=_START)
    while index and others[index - 1].end > flag.start:
        index -= 1
        yield others[index]


def _is_tied(spellers: Sequence[Speller], context: Context) -> bool:
    words = context.words(in_sentence=True)
    return len({sum(map(speller.check, words)) for speller in spellers}) == 1


def _has_room(flag: Flag, flags: Sequence[Flag]) -> bool:
    return not any(_overlapping(flag, flags))


def _cuts_a_word(flag: Flag, rejected: Sequence[Misspelling]) -> bool:
    """Every rejected word must lie inside one finding."""
    return any(word.start < flag.start or flag.end < word.end for word in _overlapping(flag, rejected))
