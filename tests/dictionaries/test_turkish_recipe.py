"""The steps of the Turkish build, with foma's own look-up as the oracle."""

import math
import shutil

import pytest

import etspell
from dictionaries.tr_TR.compiling import compile_grammar, look_up, run_foma
from dictionaries.tr_TR.costs import fit
from dictionaries.tr_TR.frequencies import analyse
from dictionaries.tr_TR.lexicon import open_classes
from dictionaries.tr_TR.offensive import offensive_roots
from dictionaries.tr_TR.root_tables import Root, all_roots, read_table
from dictionaries.tr_TR.weighting import OLDER_SPELLING, write_weighted
from etspell.formats.att import read_att
from tests.dictionaries.turkish_forms import forms_by_phenomenon

needs_foma = pytest.mark.skipif(shutil.which("foma") is None, reason="foma is not installed")

ROOTS = [
    Root("ev", "noun"),
    Root("kedi", "noun"),
    Root("ilaç", "noun", ("soft", "also=ilâç")),
    Root("okul", "noun"),
    Root("Van", "name"),
]
FREQUENCIES = {"ev": 0.4, "evde": 0.2, "kedi": 0.04, "kedide": 0.02, "ilaç": 0.1, "van'da": 0.1, "zzz": 0.14}


@pytest.fixture(scope="module")
def weight(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grammar")
    grammar = compile_grammar(ROOTS, folder)
    weighted = write_weighted(grammar, fit(analyse(FREQUENCIES, folder)))
    transducer = read_att(weighted, surface="output").transducers["analyses"]
    return lambda word: min(reading.weight for reading in transducer.lookup(word))


@needs_foma
@pytest.mark.parametrize("word", ["ev", "evde", "kedi", "kedide"])
def test_a_path_weighs_about_minus_the_log_of_its_words_frequency(weight, word):
    assert weight(word) == pytest.approx(-math.log(FREQUENCIES[word]), abs=0.8)


@needs_foma
def test_an_unseen_form_is_weighed_by_its_root_and_its_suffixes(weight):
    assert weight("ilaçta") - weight("ilaç") == pytest.approx(weight("evde") - weight("ev"), abs=0.01)
    assert weight("kedide") < weight("kediden") < weight("okuldan")


@needs_foma
def test_names_and_older_spellings_cost_more(weight):
    assert weight("Van'da") > -math.log(FREQUENCIES["van'da"]) + 0.5
    assert weight("ilâç") == pytest.approx(weight("ilaç") + OLDER_SPELLING, abs=0.01)


@needs_foma
def test_a_longer_number_costs_more(weight):
    assert weight("1990'da") == pytest.approx(weight("90'da") + 2 * math.log(10), abs=0.1)


@needs_foma
def test_the_bundled_dictionary_agrees_with_flookup_on_the_current_sources(tmp_path):
    roots = all_roots()
    compile_grammar(roots, tmp_path)
    forms = [form for section in forms_by_phenomenon().values() for form in section]
    words = [*forms, *(root.lemma + suffix for root in roots[::50] for suffix in ("", "i", "ları", "'de", "iyor"))]
    expected = look_up(words, tmp_path)
    turkish = etspell.load("tr_TR")
    assert {word for word in words if turkish.candidates(word, 0)} == expected.keys()
    for word in filter(str.islower, expected):
        lemmas = {analysis.partition("[")[0] for analysis in expected[word]}
        assert {analysis.lemma for analysis in turkish.analyze(word)} == lemmas


@needs_foma
def test_a_mistake_in_the_grammar_stops_the_build(tmp_path):
    with pytest.raises(RuntimeError, match="foma rejects"):
        run_foma(["regex [ a | ;"], tmp_path)


def test_every_offensive_root_is_a_root():
    assert set(offensive_roots()) <= {root.lemma for root in all_roots()}


def test_a_root_without_a_category_is_refused_with_its_line(tmp_path):
    table = tmp_path / "roots.tsv"
    table.write_text("# fruit\nelma\tnoun\narmut\n", encoding="utf-8")
    with pytest.raises(ValueError, match=r"roots\.tsv, line 3: armut has no category"):
        list(read_table(table))


@pytest.mark.parametrize("root", [Root("elma", "fruit"), Root("elma", "noun", ("sfot",))])
def test_an_unknown_category_or_attribute_is_refused(root):
    with pytest.raises(ValueError, match="elma: "):
        open_classes([root])
