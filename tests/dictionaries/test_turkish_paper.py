"""Every Turkish example of Oflazer (1996), against the bundled dictionary."""

import pytest

import etspell

NOMINATIVE = "(AGR 3SG)(POSS NONE)(CASE NOM)"
AKILLI = "(CAT NOUN)(ROOT akıl)(CONV ADJ LI)(CONV NOUN)(AGR 3SG)"
EVIMINKI = "(CAT NOUN)(ROOT ev)(AGR 3SG)(POSS 1SG)(CASE GEN)(CONV PRONOUN REL)(AGR 3SG)(POSS NONE)"
OKUTUL = "(CAT VERB)(ROOT oku)(VOICE CAUS)(VOICE PASS)"

# The transcript of section 3: each word typed, the first threshold that finds something, and what it finds
TRANSCRIPT = {
    ("eva", 1): [
        ("ela", "(CAT ADJ)(ROOT ela)"),
        ("evla", "(CAT ADJ)(ROOT evla)"),
        ("ava", "(CAT NOUN)(ROOT av)(AGR 3SG)(POSS NONE)(CASE DAT)"),
        ("evi", "(CAT NOUN)(ROOT ev)(AGR 3SG)(POSS NONE)(CASE ACC)"),
        ("eve", "(CAT NOUN)(ROOT ev)(AGR 3SG)(POSS NONE)(CASE DAT)"),
        ("evi", "(CAT NOUN)(ROOT ev)(AGR 3SG)(POSS 3SG)(CASE NOM)"),
        ("ova", "(CAT VERB)(ROOT ov)(SENSE POS)(MOOD OPT)(AGR 3SG)"),
        *(
            (noun, f"(CAT NOUN)(ROOT {noun}){NOMINATIVE}")
            for noun in ("deva", "eda", "ela", "enva", "reva", "ev", "eza", "leva", "neva", "ova")
        ),
    ],
    ("akıllınnikiler", 2): [
        ("akıllınınkiler", f"{AKILLI}(POSS NONE)(CASE GEN)(CONV PRONOUN REL)(AGR 3PL)(POSS NONE)(CASE NOM)"),
        ("akıllınınkiler", f"{AKILLI}(POSS 2SG)(CASE GEN)(CONV PRONOUN REL)(AGR 3PL)(POSS NONE)(CASE NOM)"),
        ("akıllındakiler", f"{AKILLI}(POSS 2SG)(CASE LOC)(CONV ADJ REL)(CONV NOUN)(AGR 3PL)(POSS NONE)(CASE NOM)"),
    ],
    ("eviminkinn", 1): [
        ("eviminkini", f"{EVIMINKI}(CASE ACC)"),
        ("eviminkine", f"{EVIMINKI}(CASE DAT)"),
        ("eviminkinin", f"{EVIMINKI}(CASE GEN)"),
    ],
    ("teeplerdeki", 1): [
        ("tepelerdeki", "(CAT NOUN)(ROOT tepe)(AGR 3PL)(POSS NONE)(CASE LOC)(CONV ADJ REL)"),
        # The paper gives this root in its softened form, teyb.
        ("teyplerdeki", "(CAT NOUN)(ROOT teyp)(AGR 3PL)(POSS NONE)(CASE LOC)(CONV ADJ REL)"),
    ],
    ("uygarlaştıramadıklarmıızdanmışsınızcasına", 1): [
        (
            "uygarlaştıramadıklarımızdanmışsınızcasına",
            "(CAT ADJ)(ROOT uygar)(CONV VERB LAS)(VOICE CAUS)(SENSE NEG)(CONV ADJ DIK)(AGR 3PL)(POSS 1PL)(CASE ABL)"
            "(CONV VERB)(TENSE NARR-PAST)(AGR 2PL)(CONV ADVERB CASINA)(TYPE MANNER)",
        )
    ],
    ("okatulna", 2): [
        ("okutulma", f"{OKUTUL}(SENSE NEG)(MOOD IMP)(AGR 2SG)"),
        ("okutulma", f"{OKUTUL}(SENSE POS)(CONV NOUN MA)(TYPE INFINITIVE){NOMINATIVE}"),
        ("okutulan", f"{OKUTUL}(SENSE POS)(CONV ADJ YAN)"),
        ("okutulana", f"{OKUTUL}(SENSE POS)(CONV ADJ YAN)(CONV NOUN)(AGR 3SG)(POSS NONE)(CASE DAT)"),
        ("okutulsa", f"{OKUTUL}(SENSE POS)(MOOD COND)(AGR 3SG)"),
        ("okutula", f"{OKUTUL}(SENSE POS)(MOOD OPT)(AGR 3SG)"),
    ],
}


@pytest.fixture(scope="module")
def turkish():
    return etspell.load("tr_TR")


@pytest.mark.parametrize(("typed", "threshold"), TRANSCRIPT)
def test_corrections_appear_at_the_papers_threshold_and_no_sooner(turkish, typed, threshold):
    assert turkish.candidates(typed, threshold - 1) == []
    found = {candidate.word for candidate in turkish.candidates(typed, threshold)}
    assert {word for word, _ in TRANSCRIPT[typed, threshold]} <= found


@pytest.mark.parametrize(("typed", "threshold"), TRANSCRIPT)
def test_one_search_gives_the_papers_analyses(turkish, typed, threshold):
    matches = turkish.explore(typed, threshold).matches
    found = {(match.word, str(analysis)) for match in matches for analysis in match.analyses}
    assert {(word, f"({features})") for word, features in TRANSCRIPT[typed, threshold]} <= found


def test_the_47_letter_adverb_has_the_papers_morphemes(turkish):
    morphemes = ("uygar", "laş", "tır", "ama", "yabil", "ecek", "ler", "imiz", "den", "miş", "siniz", "cesine")
    adverb = "".join(morphemes)
    assert len(adverb) == 47
    assert turkish.check(adverb)
    assert morphemes in [analysis.morphemes for analysis in turkish.analyze(adverb)]


def test_the_conclusions_word_without_turkish_letters_is_refused_and_its_correction_accepted(turkish):
    assert not turkish.check("yasgunumuzde")
    assert turkish.analyze("yaşgünümüzde")[0].lemma == "yaşgünü"
