"""Puts an English dictionary together."""

from dictionaries.english.analyses import NOTATION, build_analyses
from dictionaries.english.tables import english_tables
from dictionaries.english.vocabulary import vocabulary
from etspell.automata import NO_SUGGEST, Dictionary, build_recognizer
from etspell.spelling.preparation import prepare


def build_english(language: str) -> Dictionary:
    marks, costs = vocabulary(language[-2:])
    info = {"language": language, "kind": "word list", "analyses": True, "warnings": [], "notation": NOTATION}
    tables = english_tables({word: cost for word, cost in costs.items() if not marks[word] & NO_SUGGEST})
    recognizers = {"surface": build_recognizer(marks, costs)}
    return prepare(Dictionary(info, recognizers, {"analyses": build_analyses(marks)}, tables), language)
