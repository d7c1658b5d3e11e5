"""Puts an English dictionary together."""

from dictionaries.english.vocabulary import vocabulary
from etspell.automata import Dictionary, build_recognizer
from etspell.spelling.equip import equip


def build_english(language: str) -> Dictionary:
    marks, costs = vocabulary(language[-2:])
    info = {"language": language, "kind": "word list", "analyses": False, "warnings": []}
    return equip(Dictionary(info, {"surface": build_recognizer(marks, costs)}), language)
