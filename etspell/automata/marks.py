"""The eight bits that a final state says about its words. A state without marks is not final."""

from typing import Final

WORD: Final = 1
NO_SUGGEST: Final = 2
KEEP_CASE: Final = 4
FORBIDDEN: Final = 8
CONDITIONAL: Final = 16  # a word only if the dictionary's rules confirm it
