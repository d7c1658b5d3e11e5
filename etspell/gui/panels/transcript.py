"""A search's result as rich text: the transcripts of the paper's section 3, made visual."""

from collections import Counter
from collections.abc import Iterator
from html import escape
from itertools import groupby
from typing import NamedTuple

from etspell.gui.offers import reading_of
from etspell.gui.panels.alignment import Fate, align
from etspell.gui.widgets.labels import counted
from etspell.spelling.speller import Exploration, Match

MORE_LINK = "more"


class Inks(NamedTuple):
    new: str
    dropped: str
    quiet: str


def transcript(word: str, exploration: Exploration, inks: Inks, *, limit: int, notation: bool) -> str:
    """List the nearest `limit` candidates. With `notation`, analyses are written as the paper writes them."""
    matches = exploration.matches
    totals = Counter(match.distance for match in matches)
    parts = [
        f"<style>p {{margin: 0}} h4 {{margin: 10px 0 2px 0; color: {inks.quiet}}} .word {{margin-top: 5px}}"
        f" .reading {{margin-left: 14px}} .features {{color: {inks.quiet}}}"
        f" .new {{color: {inks.new}; font-weight: bold; text-decoration: underline}}"
        f" .dropped {{color: {inks.dropped}; text-decoration: line-through}}</style>"
    ]
    for distance, group in groupby(matches[:limit], key=lambda match: match.distance):
        parts.append(f"<h4>Distance {distance} · {counted(totals[distance], 'word')}</h4>")
        parts += (line for match in group for line in _lines(word, match, notation))
    if not matches:
        parts.append('<p class="features">No word is that near.</p>')
    if len(matches) > limit:
        parts.append(f'<h4><a href="{MORE_LINK}">Show more of the other {len(matches) - limit:,}</a></h4>')
    return "".join(parts)


def _lines(word: str, match: Match, notation: bool) -> Iterator[str]:
    runs = (
        escape(letters) if fate is Fate.KEPT else f'<span class="{fate.value}">{escape(letters)}</span>'
        for fate, letters in align(word.lower() if match.word.islower() and word.istitle() else word, match.word)
    )
    yield f'<p class="word"><big>{"".join(runs)}</big></p>'
    readings = ((each.morphemes, str(each) if notation else reading_of(match.word, each)) for each in match.analyses)
    for morphemes, features in dict.fromkeys(readings):
        parts = escape("·".join(morphemes)) + "&nbsp;&nbsp;" if len(morphemes) > 1 else ""
        if parts or features:
            yield f'<p class="reading">{parts}<span class="features">{escape(features)}</span></p>'
