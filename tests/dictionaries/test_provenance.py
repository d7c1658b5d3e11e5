"""No fitted file may be stale. If one is, fit it again: docs/internals/ranking.md says how."""

import json
import lzma

import pytest

from dictionaries.provenance import SHIPPED, Provenance, digest
from etspell.automata import Dictionary, build_recognizer, read_dictionary, write_dictionary
from etspell.automata.etd import read_tables
from etspell.proofing.checks.any_language import rejected_features
from etspell.proofing.checks.english.classifiers import FEATURE_NAMES
from etspell.spelling.preparation import prepare, with_costs
from etspell.spelling.ranking.features import Features
from etspell.spelling.ranking.languages import Fitted, read_fitted

LANGUAGES = SHIPPED / "languages"
FEATURES = {
    **{path.name: {"ranking": Features._fields} for path in sorted(LANGUAGES.glob("*.fitted.xz"))},
    "en.classifiers": FEATURE_NAMES,
    "default.classifiers": rejected_features.FEATURE_NAMES,
}


def provenance_of(name):
    if name.endswith(".fitted.xz"):
        return Provenance.from_json(read_fitted(name.partition(".")[0]).provenance)
    return Provenance.from_json(json.loads(bytes(read_tables(LANGUAGES / name)["provenance"])))


@pytest.mark.parametrize("name", FEATURES)
def test_a_fitted_file_has_todays_features_and_was_fitted_against_the_files_that_ship(name):
    provenance = provenance_of(name)
    assert provenance.shipped
    assert provenance.changed_features(FEATURES[name]) == [], f"fit {name} again"
    assert provenance.changed_shipped() == [], f"fit {name} again"


@pytest.mark.parametrize("name", FEATURES)
def test_a_fitted_file_was_fitted_on_todays_data(name, measuring_data):
    provenance = provenance_of(name)
    assert provenance.data
    assert provenance.changed_data(measuring_data) == [], f"fit {name} again"


@pytest.mark.parametrize("language", ["en_US", "en_GB", "tr_TR"])
def test_a_bundled_dictionary_was_built_after_its_costs_were_fitted(language):
    dictionary = read_dictionary(SHIPPED / language / f"{language}.etd")
    assert dictionary.info["evidence"] == read_fitted(language[:2]).weights, f"build {language} again"


@pytest.mark.parametrize("names", [["b", "a"], ["a"], ["a", "b", "c"], ["a", "renamed"]])
def test_any_change_to_the_features_makes_a_record_stale(names):
    provenance = Provenance.of({"trees": ("a", "b")}, [], [])
    assert provenance.changed_features({"trees": ("a", "b")}) == []
    assert provenance.changed_features({"trees": names}) == ["trees"]


def test_a_changed_or_missing_table_makes_a_record_stale(tmp_path):
    (table := tmp_path / "en" / "errors.tsv").parent.mkdir()
    table.write_text("teh\tthe\n")
    provenance = Provenance.from_json(json.loads(json.dumps(Provenance.of({}, [], [table]).to_json())))
    assert provenance.changed_data(tmp_path) == []
    table.write_text("teh\tten\n")
    assert provenance.changed_data(tmp_path) == ["en/errors.tsv"]
    table.unlink()
    assert provenance.changed_data(tmp_path) == ["en/errors.tsv"]


def test_a_shipped_file_is_stale_after_a_change_to_a_rule_but_not_to_a_comment(tmp_path):
    name = "languages/tr.rewrites.toml"
    provenance, text = Provenance.of({}, [name], []), (SHIPPED / name).read_text(encoding="utf-8")
    (copy := tmp_path / name).parent.mkdir()
    copy.write_text(f"# A comment\n{text}", encoding="utf-8")
    assert provenance.changed_shipped(tmp_path) == []
    copy.write_text(text.replace("cost = 1.0", "cost = 1.1", 1), encoding="utf-8")
    assert provenance.changed_shipped(tmp_path) == [name]


def test_another_compression_of_the_same_text_has_the_same_digest(tmp_path):
    for preset in (0, 6):
        (tmp_path / f"{preset}.xz").write_bytes(lzma.compress(b"5.0 the of\n", preset=preset))
    assert digest(tmp_path / "0.xz") == digest(tmp_path / "6.xz")


def test_a_dictionarys_digest_follows_its_words_and_not_the_costs_that_were_fitted_on_it(tmp_path):
    def digest_of(words, fitted=None):
        dictionary = prepare(Dictionary({}, {"surface": build_recognizer(words)}), "")
        write_dictionary(with_costs(dictionary, fitted), tmp_path / "a.etd")
        return digest(tmp_path / "a.etd")

    fitted = Fitted({("k", "c"): 1.0}, {}, {"omit": 3.0}, {"slip": 0.5})
    assert digest_of(["cat", "cot"]) == digest_of(["cat", "cot"], fitted) != digest_of(["cat", "cut"])
