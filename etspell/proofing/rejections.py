"""The findings of threshold 0 alone, and the way from any flag to its finding. This loads no check."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol

from etspell.proofing.checker import Checker
from etspell.proofing.finding import REJECTED, Finding, Flag
from etspell.proofing.zoning import Judge, Zoning
from etspell.text.prose import Prose


class _HasChecker(Protocol):
    """A zone's proofreader."""

    checker: Checker


def rejections(
    checker: Checker, prose: Prose, zones: Sequence[tuple[int, int, _HasChecker | None]] = ()
) -> list[Finding]:
    """Return the findings of threshold 0 alone, as `etspell check` and the pipe report them."""

    def flags_of(judge: Checker) -> Iterator[Flag]:
        return (Flag(word.start, word.end, REJECTED) for word in judge.rejected_in(prose))

    if not zones:
        return [finding_of(flag, prose, checker) for flag in flags_of(checker)]
    zoning = Zoning[Checker](checker, [(start, end, judge.checker if judge else None) for start, end, judge in zones])
    return [finding_of(flag, prose, judge) for flag, judge in zoned_flags(zoning, prose, flags_of)]


def zoned_flags(
    zoning: Zoning[Judge], prose: Prose, flags_of: Callable[[Judge], Iterable[Flag]]
) -> list[tuple[Flag, Judge]]:
    return zoning.flags(
        prose.text, (0, len(prose.source)), flags_of, lambda flag: prose.to_source(flag.start, flag.end)
    )


def finding_of(flag: Flag, prose: Prose, checker: Checker) -> Finding:
    return Finding(*prose.to_source(flag.start, flag.end), flag, prose, checker)
