"""American English."""

from dictionaries.english.assembly import build_english
from etspell.automata import Dictionary


def build() -> Dictionary:
    return build_english("en_US")
