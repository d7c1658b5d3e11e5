"""Links: what the gap between two words does to them, as the language model sees it."""

from typing import Final

LINK_ADJACENT: Final = 0
LINK_PAUSE: Final = 1
"""Punctuation, which the model takes for the end of one sentence and the start of another."""
LINK_UNRELATED: Final = 2
LINK_KINDS: Final = 3
