"""The error model for writing by ear: what it costs to spell a candidate's sounds as they were typed.

It is the error model of letters with phonemes on the meant side. `nessasery` is four edits from `necessary`, but `ss`,
`a`, `s` and `er` are all common ways to write that word's sounds, so its sound cost is low.
"""

from typing import Final

from etspell.automata import Recognizer
from etspell.automata.likely import EditCosts, ErrorModel
from etspell.spelling.ranking.pronunciations import Pronunciations

_EDIT_COSTS: Final = EditCosts(replace=12.0, omit=7.0, extra=7.0, swap=50.0, at_start=0.0, split=0.0)
_BAND_NATS: Final = 6.5  # Alignments this far behind the best are dropped.


class SoundModel:
    def __init__(self, pronunciations: Pronunciations, sound_slips: Recognizer) -> None:
        self._sounds_of = pronunciations.of
        self._error_model = ErrorModel(sound_slips, _EDIT_COSTS, _BAND_NATS)

    def costs(self, typed: str, candidates: list[str]) -> list[float | None]:
        """Return for each candidate the cost of its closest pronunciation, or None."""
        sounds_of = self._sounds_of
        pronunciations = [self._sounds_of_split(word) if " " in word else sounds_of(word) for word in candidates]
        return self._error_model.costs(typed, pronunciations)

    def _sounds_of_split(self, words: str) -> list[str]:
        """Join the first pronunciations of the words, if each has one."""
        parts = [self._sounds_of(word) for word in words.split(" ")]
        return ["".join(each[0] for each in parts)] if all(parts) else []
