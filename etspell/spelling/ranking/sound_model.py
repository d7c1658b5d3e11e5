"""The error model for writing by ear: what it costs to spell a candidate's sounds as they were typed.

It is the error model of letters with phonemes on the meant side. `nessasery` is four edits from `necessary`, but `ss`,
`a`, `s` and `er` are all common ways to write that word's sounds, so its sound cost is low.
"""

from typing import Final

from etspell.automata import Recognizer
from etspell.automata.likely import EditCosts, ErrorModel
from etspell.spelling.ranking.word_tables import WordTables

_EDIT_COSTS: Final = EditCosts(replace=12.0, omit=7.0, extra=7.0, swap=50.0, at_start=0.0, split=0.0)
_BAND: Final = 6.5


class SoundModel:
    def __init__(self, tables: WordTables, sound_slips: Recognizer) -> None:
        self._tables = tables
        self._error_model = ErrorModel(sound_slips, _EDIT_COSTS, _BAND)

    def costs(self, typed: str, candidates: list[str], numbers: list[int | None]) -> list[float | None]:
        """Return the cost of the closest pronunciation, or None, for as many candidates as have their numbers given."""
        sounds = self._tables.sounds
        pronunciations = [
            self._sounds_of_split(word) if " " in word else sounds(number)
            for word, number in zip(candidates, numbers, strict=False)
        ]
        return self._error_model.costs(typed, pronunciations)

    def _sounds_of_split(self, words: str) -> list[str]:
        parts = list(map(self._tables.sounds, self._tables.numbers(words.split(" "))))
        return ["".join(each[0] for each in parts)] if all(parts) else []
