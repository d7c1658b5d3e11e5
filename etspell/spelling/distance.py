"""The paper's edit distance."""

from etspell.automata import edit_distance

__all__ = ["edit_distance"]
