"""The JSON data that a dictionary holds beside its automata. Released files store these keys, so none is renamed."""

from typing import Any, TypedDict


class Hints(TypedDict, total=False):
    """What a Hunspell affix file says about likely mistakes. It is emptied once the error model is built from it."""

    replacements: list[list[str]]  # REP: pairs of typed and meant letters
    related: list[list[str]]  # MAP: groups of letters that are mistaken for each other
    keyboard: list[str]  # KEY: rows of keys
    split: bool  # False under NOSPLITSUGS


class Info(TypedDict, total=False):
    """A file may hold anything: `etd` checks the entries that all code reads, and each other is checked where used."""

    language: str  # a code such as de_DE, or "" if it is not known
    kind: str  # the source's format, as the list of dictionaries shows it
    analyses: bool
    warnings: list[str]
    forbidden: list[str]  # words that a list calls wrong, whatever the language that it is added to says
    models: dict[str, str]  # for some words of a list, a word of the language that they inflect like
    surface: str  # which tape of a transducer held the written words
    tape_samples: dict[str, list[str]]  # some words of the "input" and "output" tapes, if `surface` is only a guess
    rules: dict[str, Any]  # what Hunspell or Voikko decides outside the automaton
    notation: dict[str, Any]  # plain words for the tags of analyses
    casing: dict[str, Any]
    numbers: bool  # whether a word with digits, as 1990'da, is checked
    particles: dict[str, str]  # for some vowels, the particles that may follow a word whose last vowel is among them
    splits: list[str]  # if it is there, the only ways to offer a word as two
    hints: Hints
    weights: str  # "probabilities" if the weights of the transducer's paths are −ln P
    prices: dict[str, float]  # the error model's `EditCosts`
    evidence: dict[str, float]  # the weights of the ranking's `Features`
    unlisted: dict[str, float]  # "floor": the least cost of a form that no frequency list holds
