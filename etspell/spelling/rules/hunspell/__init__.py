"""The rules that apply around a compiled Hunspell dictionary: letter case, breaks, and the filters on compounds."""

from etspell.spelling.rules.hunspell.rules import AffixRules

__all__ = ["AffixRules"]
