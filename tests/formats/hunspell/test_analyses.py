from tests.formats.hunspell.cases import CASES, PLURAL


def readings(speller, word):
    return [(each.lemma, dict(each.features), "+".join(each.morphemes)) for each in speller.analyze(word)]


def test_an_analysis_has_the_stem_and_the_fields_of_stem_and_affixes(speller_for):
    aff = "PFX U Y 1; PFX U 0 un . dp:un; SFX A Y 1; SFX A e able/S e ds:able; SFX S Y 1; SFX S 0 s . is:plural"
    features = {"dp": "un", "po": "verb", "ds": "able", "is": "plural"}
    assert readings(speller_for(aff, "move/UA po:verb"), "unmovables") == [("move", features, "un+mov+able+s")]


def test_without_fields_the_stem_is_still_given(speller_for):
    assert readings(speller_for("SFX S Y 1; SFX S y ies y", "pony/S"), "PONIES") == [("pony", {}, "pon+ies")]


def test_each_homonym_is_a_reading_and_st_names_its_lemma(speller_for):
    speller = speller_for("", "lay po:verb st:lie is:past; lay po:adj")
    assert readings(speller, "lay") == [("lie", {"po": "verb", "is": "past"}, "lay"), ("lay", {"po": "adj"}, "lay")]


def test_aliases_of_fields_are_resolved(speller_for):
    speller = speller_for(*CASES["aliases"][:2])
    assert readings(speller, "mixers") == [("mix", {"po": "verb", "ds": "er"}, "mix+er+s")]


def test_a_compound_names_its_parts_and_takes_its_fields_from_the_last(speller_for):
    (analysis,) = speller_for(f"COMPOUNDFLAG C; {PLURAL}", "blue/C po:adj; bird/CS po:noun").analyze("bluebirds")
    assert analysis.lemma == "bluebird"
    assert analysis.features == (("pa", "blue"), ("pa", "bird"), ("po", "noun"))
    assert analysis.morphemes == ("blue", "bird", "s")


def test_two_prefixes_are_read_from_left_to_right(speller_for):
    speller = speller_for(f"COMPLEXPREFIXES; {PLURAL}; PFX A Y 1; PFX A 0 re/B .; PFX B Y 1; PFX B 0 un .", "do/AS")
    assert readings(speller, "unredos") == [("do", {}, "un+re+do+s")]


def test_an_acronym_in_capitals_keeps_its_lemma(speller_for):
    assert [each.lemma for each in speller_for(PLURAL, "eBook/S").analyze("EBOOKS")] == ["eBook"]


def test_a_lemma_has_no_ligature(speller_for):
    assert readings(speller_for(f"ICONV 1; ICONV ij ĳ; {PLURAL}", "ĳzer/S"), "ijzers") == [("ijzer", {}, "ijzer+s")]


def test_a_rejected_word_has_no_analysis(speller_for):
    speller = speller_for(f"FORBIDDENWORD F; KEEPCASE K; {PLURAL}", "sheep/S; sheeps/F; ohm/K")
    assert [speller.analyze(word) for word in ("sheeps", "Ohm", "goat", "")] == [[], [], [], []]


def test_letters_that_a_rule_strips_and_gives_back_stay_with_the_stem(speller_for):
    speller = speller_for("SFX A Y 2; SFX A ger geait ger; SFX A aus äuser aus", "manger/A; Haus/A")
    assert readings(speller, "mangeait") == [("manger", {}, "mange+ait")]
    assert readings(speller, "Häuser") == [("Haus", {}, "Häuser")]


def test_a_compounds_lemma_is_spelled_as_the_compound_is(speller_for):
    aff = f"COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; PFX L Y 2; PFX L T t/P T; PFX L 0 -/P .; {PLURAL}"
    speller = speller_for(aff, "Auto/C; Test/CLS")
    assert [speller.analyze(word)[0].lemma for word in ("Autotests", "Auto-Tests")] == ["Autotest", "Auto-Test"]


def test_a_word_that_is_broken_at_hyphens_is_analysed_by_its_end(speller_for):
    speller = speller_for(PLURAL, "sea; side; town/S po:noun")
    assert readings(speller, "sea-side-towns") == [("sea-side-town", {"po": "noun"}, "sea-side-+town+s")]
