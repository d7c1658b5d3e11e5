"""A small dictionary that has one of everything."""

from etspell.automata import Dictionary, TransducerBuilder, build_recognizer
from etspell.spelling.preparation import prepare
from etspell.spelling.ranking.irregular import irregular_table
from etspell.spelling.ranking.pronunciations import pronunciation_tables

WORDS = {"cat": 6.0, "cats": 8.0, "cot": 6.5, "café": 9.0, "mice": 9.0, "baby": 7.0, "Paris": 9.0}


def example():
    builder = TransducerBuilder()
    end = builder.add_state()
    builder.set_final(end)
    builder.add_path(0, end, "cats", [*"cat", "+N", "+Pl"])
    builder.add_path(0, end, "mice", [*"mouse", "+N", "+Pl"])
    tables = pronunciation_tables({"baby": 0, "cot": 1}, [["BQBE"], ["K@T"]])
    tables["irregular forms"] = irregular_table([("mouse", "s", "mice")])
    info = {"kind": "word list", "analyses": True, "warnings": []}
    recognizers = {"surface": build_recognizer(list(WORDS), WORDS)}
    return prepare(Dictionary(info, recognizers, {"analyses": builder.finish()}, tables), "")
