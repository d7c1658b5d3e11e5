"""Builds tr_TR: foma compiles the grammar, word frequencies weight it, and etspell reads it like any transducer."""

from pathlib import Path
from tempfile import TemporaryDirectory

from dictionaries.tr_TR.compiling import compile_grammar
from dictionaries.tr_TR.costs import fit
from dictionaries.tr_TR.frequencies import analyse, word_frequencies
from dictionaries.tr_TR.offensive import marked_surface
from dictionaries.tr_TR.root_tables import all_roots
from dictionaries.tr_TR.tag_names import TAG_NAMES
from dictionaries.tr_TR.weighting import write_weighted
from etspell.automata import Dictionary
from etspell.formats.att import read_att
from etspell.spelling.preparation import prepare

LANGUAGE = "tr_TR"


def build() -> Dictionary:
    with TemporaryDirectory() as name:
        folder = Path(name)
        grammar = compile_grammar(all_roots(), folder)
        model = fit(analyse(word_frequencies(), folder))
        dictionary = read_att(write_weighted(grammar, model), surface="output")
        surface = marked_surface(folder)
    if warnings := dictionary.info["warnings"]:
        raise RuntimeError("\n".join(["the Turkish grammar was not read cleanly:", *warnings]))
    info = {**dictionary.info, "numbers": True, "weights": "probabilities", "notation": {"names": TAG_NAMES}}
    return prepare(Dictionary(info, {"surface": surface}, dictionary.transducers), LANGUAGE)
