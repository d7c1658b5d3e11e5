"""Keeps a text's findings up to date, one short passage at a time and in any order.

A passage is checked together with a margin on either side, and keeps the findings that start in it. An edit invalidates
the passages that it touches, and those whose margin it touches. If a passage then ends in other words than before, the
next is invalidated in turn. Say `in the` ends one passage and `house` starts the next: typing `the ` before `house`
invalidates both, and the first finds `the the`.

Each check also renews the passage's share of the document index. If that changes the answer to a question that some
passage has asked, that passage is invalidated too. Once nothing is stale, the findings are those of a fresh check.

Every step is short. If a check is slow, the passage is checked on a thread, and stays stale until that is done.

The deep check is far slower still, so a passage first gets the ordinary checks, and is then *shallow* until the deep
ones have been there too. From then on it gets them at once. They keep their results by sentence, so after an edit
that costs one sentence, and no mark flickers.
"""

import re
from array import array
from bisect import insort
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Final, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.finding import FOREIGN, Finding, Flag
from etspell.proofing.index.counts import Counts, Tally
from etspell.proofing.index.facts import Facts, Question
from etspell.proofing.rechecking.excerpts import LOOKAHEAD_UNITS, Excerpt, Excerpts
from etspell.proofing.rechecking.live_index import LiveIndex, Overturned, Share
from etspell.proofing.rechecking.passages import Mark, Passages, Result
from etspell.proofing.rechecking.text import Text
from etspell.proofing.rechecking.worker import Worker
from etspell.proofing.zones import Zone, leaves_unread
from etspell.proofing.zoning import Zoning
from etspell.text.context import SENTENCE_WINDOW_CHARACTERS, WINDOW_CHARACTERS
from etspell.text.markup import mask_line
from etspell.text.sentences import sentence_ends
from etspell.text.span import Span

if TYPE_CHECKING:  # The editor draws its window before the pipeline is loaded.
    from etspell.proofing.proofreader import Proofreader

# Short enough that a passage of nothing but mistakes is checked in a few milliseconds.
PASSAGE_LENGTH: Final = 500

# So far to look, stretch after stretch, and where a passage may end there if no sentence does. Only Japanese or a row
# of data goes on for long without white space, and the last resort, far beyond any word's length, is to cut anywhere.
_CUTS: Final = (
    (256, (r"\s",)),
    (1024, (r"\s", "[,;|。、，；]")),
    (1024, (r"\s", "[,;|。、，；]", "[-+/.:!?]", r"\Z")),
)
_FURTHEST_CUT: Final = sum(reach + 2 for reach, _ in _CUTS)  # an emoji at either end adds a unit


class _Outcome(NamedTuple):
    """What checking a passage gives."""

    flags: Sequence[Flag] = ()
    tally: Tally | None = None
    answers: Mapping[Question, object] = {}
    is_deep: bool = False
    has_unchecked: bool = False


class Rechecker:
    def __init__(self, text: Text, changed: Callable[[Span], object], passage_length: int = PASSAGE_LENGTH) -> None:
        """`changed` hears of each stretch whose marks a check has changed."""
        self.passages = Passages(text.length())
        self.allows_sure_fix: Callable[[Span], bool] | None = None
        """Where this says no, as in someone else's comment, a finding stays but its fix is not sure."""
        self._text = text
        self._changed = changed
        self._passage_length = passage_length
        self._proofreader: Proofreader | None = None
        self._syntax = "plain"
        self._zones: Callable[[Span], Sequence[Zone]] | None = None
        self._pinned: list[Mark] = []
        self._index = LiveIndex()
        self._excerpts = Excerpts(text, self._syntax)
        self._search: tuple[Excerpt, Worker[_Outcome]] | None = None

    @property
    def settled(self) -> bool:
        return self.next_position(Span(0, 0)) is None

    @property
    def deep_progress(self) -> float | None:
        """The share of the text that the deep check has been to, while it still has some to go."""
        share = self.passages.deep_share if self._is_deep else 1
        return share if share < 1 else None

    @property
    def _is_deep(self) -> bool:
        return self._proofreader is not None and self._proofreader.is_deep

    def configure(
        self, proofreader: "Proofreader | None", syntax: str, zones: Callable[[Span], Sequence[Zone]] | None = None
    ) -> None:
        """Check everything again. With no proofreader, words are only counted.

        `zones` gives those that overlap a stretch, in the text's units. Whoever changes them must `invalidate` them.
        """
        before = self._syntax, self._is_deep
        self._proofreader, self._syntax, self._zones = proofreader, syntax, zones
        if before != (syntax, self._is_deep):
            self._read_anew()
        self.passages.make_shallow()
        self.invalidate(0, self.passages.length)

    def use_others(self, others: Counts | None) -> None:
        """Check everything again, with the counts of the other files of the text's project."""
        self.invalidate(0, self.passages.length)
        self._index.use_others(others)

    def invalidate(self, start: int, end: int) -> None:
        self._abandon_search()
        self.passages.invalidate(start, end)

    def invalidate_word(self, word: str) -> None:
        """Check again wherever a word is, as after the user has picked a correction for it."""
        self._abandon_search()
        letters = max(re.split(r"\W", word), key=len)
        self.passages.invalidate_where(lambda share: share.tally is not None and share.tally.has_word(letters))

    def pin(self, marks: Iterable[Mark]) -> None:
        """Show marks that no check would find, each until its word is edited."""
        self._pinned = sorted({*self._pinned, *marks})
        self.invalidate(0, self.passages.length)

    def edited(self, position: int, removed: int, added: int) -> None:
        self._abandon_search()
        growth = added - removed
        self._pinned = [
            Mark(Span(start + growth, end + growth) if start > position else Span(start, end), diagnosis)
            for (start, end), diagnosis in self._pinned
            if end < position or position + removed < start
        ]
        self._read_anew()
        self.passages.edit(position, removed, added)
        if self._syntax != "plain":
            # One backtick can change the meaning of its whole line, and close what an earlier line opened.
            first = self._text.line_around(max(0, position - LOOKAHEAD_UNITS))
            self.passages.invalidate(first.start, self._text.line_around(position + added).end)

    def next_position(self, visible: Span, *, deep: bool = True) -> int | None:
        """Where to check next: what is on the screen, then the rest from the top. The ordinary checks go first."""
        passages = self.passages
        finders = [passages.first_stale, *[passages.first_shallow] * (deep and self._is_deep)]
        for span in (visible, Span(0, passages.length)):
            for find in finders:
                if (position := find(*span)) is not None:
                    return position
        return 0 if self._index.is_behind else None

    def check(self, position: int) -> None:
        """Take one step towards checking the passage at `position`. Call again while it is stale."""
        if self._search:
            self._collect_search(*self._search)
        elif self._index.is_behind and self.passages.first_stale(position, position) is None:
            self._overturn(self._index.update())
        elif (excerpt := self._excerpt(self._carve(position))) is None:
            return
        elif (proofreader := self._proofreader) is None:
            self._record(excerpt, _Outcome())
        else:
            is_deep = self._is_deep and not self._awaits_ordinary_checks(excerpt.span.start)
            zoning = self._zoning(proofreader, excerpt)
            work = partial(_checked, zoning, excerpt, self._index.facts(), is_deep)
            if _is_slow(zoning, excerpt):
                self._search = excerpt, Worker(work)
            else:
                self._record(excerpt, work())

    def settle(self, *, deep: bool = True) -> Iterator[None]:
        """Check whatever is stale, pausing after each step. With `deep`, wait for the deep check too."""
        while (position := self.next_position(Span(0, 0), deep=deep)) is not None:
            self.check(position)
            yield

    def masked_lines(self, span: Span, longest: int) -> Iterator[tuple[Span, str, str]]:
        """Yield each line that a stretch touches, with its text and its mask. It stops at one that is too long."""
        text, index = self._text, self.passages.index_at(self._text.line_around(span.start).start)
        position, state = self.passages.span(index).start, self.passages.entry(index).state
        if span.start - position > _FURTHEST_CUT + longest:  # The text has not been read that far yet.
            return
        while position <= span.end and (line := text.line_around(position)).end - line.start <= longest:
            source = text.read(*line)
            masked = mask_line(source, self._syntax, state, partial(self._excerpts.following, line.end))
            mask, state = masked.mask, masked.state
            if line.end >= span.start:
                yield line, source, mask
            position = line.end + 1

    def finding_at(self, position: int) -> Finding | None:
        """Return the finding that touches a position, at once. In a stale passage, no slow check is run."""
        marks = list(self.passages.marks(position, position))
        if self._proofreader and self.passages.first_stale(position, position) is not None:
            excerpt = self._excerpt_at_once(self._carve(position))
            zoning = self._zoning(self._proofreader, excerpt)
            quick = self._marks_of(excerpt, _flags(zoning, excerpt, self._index.facts(), quick=True))
            known = {mark.span: mark for mark in marks}
            touching = (mark for mark in quick if mark.span.start <= position <= mark.span.end)
            unverified = [mark for mark in marks if mark.diagnosis.kind == "context" and _is_slow(zoning, excerpt)]
            marks = [known.get(mark.span, mark) for mark in touching] or unverified
        return next(self.findings(marks[-1:]), None)

    def findings(self, marks: Iterable[Mark]) -> Iterator[Finding]:
        """Make whole findings of marks, by reading their passages again. None searches until it is asked to."""
        if (proofreader := self._proofreader) is None:
            return
        excerpt = None
        for span, diagnosis in marks:
            if excerpt is None or not excerpt.span.start <= span.start < excerpt.span.end:
                excerpt = self._excerpt_at_once(self.passages.index_at(span.start))
            judge = self._zoning(proofreader, excerpt).judges(*span)[0] or proofreader
            yield Finding(*span, excerpt.flag_at(span, diagnosis), excerpt.prose, judge.checker)

    def nearest_mark(
        self, position: int, *, backwards: bool, wanted: Callable[[Mark], bool] = bool
    ) -> Generator[None, None, Mark | None]:
        """The first wanted mark that starts at or after `position`, or the last that starts before it."""
        at = position
        while 0 <= at <= self.passages.length:
            while self.passages.first_stale(at, at) is not None:
                self.check(at)
                yield
            start, end = self.passages.span(index := self.passages.index_at(at))
            marks = filter(wanted, self.passages.own_marks(index))
            if found := [mark for mark in marks if (mark.span.start < position) == backwards]:
                return found[-1 if backwards else 0]
            at = start - 1 if backwards else max(end, at + 1)
            yield
        return None

    def _awaits_ordinary_checks(self, position: int) -> bool:
        return None not in (
            self.passages.first_stale(position, position),
            self.passages.first_shallow(position, position),
        )

    def _read_anew(self) -> None:
        window = SENTENCE_WINDOW_CHARACTERS if self._is_deep else WINDOW_CHARACTERS
        self._excerpts = Excerpts(self._text, self._syntax, window)

    def _zoning(self, proofreader: "Proofreader", excerpt: Excerpt) -> Zoning["Proofreader"]:
        start, end = excerpt.span
        return Zoning(proofreader, self._zones(Span(start, end + excerpt.reach)) if self._zones else ())

    def _excerpt(self, index: int, *, at_once: bool = False) -> Excerpt | None:
        return self._excerpts.read(self.passages.span(index), self.passages.entry(index), at_once=at_once)

    def _excerpt_at_once(self, index: int) -> Excerpt:
        excerpt = self._excerpt(index, at_once=True)
        assert excerpt is not None
        return excerpt

    def _collect_search(self, excerpt: Excerpt, worker: Worker[_Outcome]) -> None:
        if worker.is_done():
            self._search = None
            index = self.passages.index_at(excerpt.span.start)
            if (self.passages.span(index), self.passages.entry(index)) == (excerpt.span, excerpt.entry):
                self._record(excerpt, worker.result())

    def _abandon_search(self) -> None:
        if self._search:
            self._search[1].cancel()
            self._search = None

    def _record(self, excerpt: Excerpt, outcome: _Outcome) -> None:
        start, share = excerpt.span.start, Share(outcome.tally, tuple(outcome.answers))
        index = self.passages.index_at(start)
        overturned = self._index.update(self.passages.swap_share(index, share), share)
        self._overturn(overturned)
        if overturned.affects_the_words_of(share) or not self._index.confirms(outcome.answers):
            return  # Its own words have changed an answer, so it stays stale.
        marks = self._marks_of(excerpt, outcome.flags)
        bounds = array("I", [position - start for mark in marks for position in mark.span]) if marks else ()
        diagnoses = tuple(mark.diagnosis for mark in marks)
        result = Result(bounds, diagnoses, excerpt.word_count(), excerpt.entry, excerpt.exit, excerpt.reach, (share,))
        result = result._replace(has_unchecked=outcome.has_unchecked)
        if changed := self.passages.record(index, result, is_deep=outcome.is_deep):
            self._changed(changed)

    def _overturn(self, overturned: Overturned) -> None:
        if overturned:
            self.passages.invalidate_where(overturned.affects)

    def _marks_of(self, excerpt: Excerpt, flags: Iterable[Flag]) -> list[Mark]:
        ignored = self._text.ignored_spans()
        marks = [Mark(excerpt.span_of(flag), flag.diagnosis) for flag in flags]
        for index, (span, diagnosis) in enumerate(marks):
            if diagnosis.sure and self.allows_sure_fix and not self.allows_sure_fix(span):
                marks[index] = Mark(span, diagnosis._replace(sure=False))
        for pin in self._pinned:
            start, end = pin.span
            is_inside = excerpt.span.start <= start < excerpt.span.end
            if is_inside and not any(mark.span.start < end and start < mark.span.end for mark in marks):
                insort(marks, pin)
        return [mark for mark in marks if mark.span not in ignored]

    def _carve(self, position: int) -> int:
        """Cut a passage of the usual length out of a long one, such as a whole file that was just opened."""
        start, end = self.passages.span(self.passages.index_at(position))
        # Without white space the first cut may land beyond the position. The second cannot.
        for back in (self._passage_length, _FURTHEST_CUT):
            if position - start > back + self._passage_length:
                self._cut_after(position - back, end)
                start, end = self.passages.span(self.passages.index_at(position))
        if end - start > 2 * self._passage_length:
            self._cut_after(max(position, start + self._passage_length), end)
        return self.passages.index_at(position)

    def _cut_after(self, position: int, end: int) -> None:
        position = self._text.align(position)
        for reach, places in _CUTS:
            stop = self._text.align(min(position + reach, end))
            window = self._text.read(position, stop)
            ends = (found.end() for place in places if (found := re.search(place, window)))
            sentence_end = next((at for at in sentence_ends(window) if at < len(window)), None)
            if (index := sentence_end or next(ends, None)) is not None:
                if (cut := position + self._text.positions(window).to_units(index)) < end:
                    self.passages.cut(cut)
                return
            position = stop


def _is_slow(zoning: Zoning["Proofreader"], excerpt: Excerpt) -> bool:
    return any(judge and judge.is_slow for judge in zoning.judges(*excerpt.span))


def _checked(
    zoning: Zoning["Proofreader"], excerpt: Excerpt, facts: Facts, is_deep: bool, cancel: Cancellation | None = None
) -> _Outcome:
    flags = _flags(zoning, excerpt, facts, deep=is_deep, cancel=cancel)
    return _Outcome(flags, excerpt.tally(), facts.answers, is_deep, _has_unchecked(zoning, excerpt, flags))


def _has_unchecked(zoning: Zoning["Proofreader"], excerpt: Excerpt, flags: Sequence[Flag]) -> bool:
    is_foreign = any(flag.diagnosis.reason == FOREIGN.reason for flag in flags)
    return is_foreign or leaves_unread(zoning.judges(*excerpt.span), excerpt.prose.text[slice(*excerpt.own)])


def _flags(
    zoning: Zoning["Proofreader"],
    excerpt: Excerpt,
    facts: Facts,
    *,
    quick: bool = False,
    deep: bool = False,
    cancel: Cancellation | None = None,
) -> list[Flag]:
    def flags_of(judge: "Proofreader") -> Iterator[Flag]:
        return (judge if deep else judge.ordinary).flags(excerpt.prose, excerpt.own, facts, quick=quick, cancel=cancel)

    return [flag for flag, _ in zoning.flags(excerpt.prose.text, excerpt.span, flags_of, excerpt.span_of)]
