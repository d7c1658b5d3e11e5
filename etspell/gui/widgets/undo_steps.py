"""Decides where one undo step of typing ends and the next begins. Knows nothing of Qt."""

import time
from typing import Literal

Stroke = Literal["typing", "deleting"]

_PAUSE_SECONDS = 2.0


class UndoSteps:
    """A step is a word with the space after it. A pause, a move of the caret or any other edit ends it too."""

    def __init__(self) -> None:
        self._latest: tuple[Stroke, int, int] | None = None
        self._time = 0.0
        self._was_space = False

    def continues(self, stroke: Stroke, character: str, caret: int, edits: int) -> bool:
        """`edits` counts the text's changes so far, and `character` is about to be typed or deleted."""
        starts_word = self._was_space and not character.isspace()
        is_prompt = time.monotonic() - self._time < _PAUSE_SECONDS
        return self._latest == (stroke, caret, edits) and is_prompt and not starts_word

    def note(self, stroke: Stroke, character: str, caret: int, edits: int) -> None:
        self._latest, self._time, self._was_space = (stroke, caret, edits), time.monotonic(), character.isspace()
