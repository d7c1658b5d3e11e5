"""The default checks and the conventions, with each language's own data and a word list of a few words."""

import re
import tomllib

import pytest

from etspell.automata import Dictionary, build_recognizer
from etspell.locations import bundled_folder
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISSING_MARKS, MISTAKE_OR_NAME, checks_of
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.restoration import can_restore, restoring_edits
from etspell.proofing.zones import Zone
from etspell.spelling.preparation import prepare
from etspell.spelling.speller import Speller
from etspell.text import markup
from etspell.text.prose import Prose
from etspell.text.span import Replacement, replaced

SPANISH = "ella tiene más mas años anos que yo y también está esta aquí en la el él casa con un niño después de su país"
FRENCH = "un une élève élevé est à a la l'école été et très déjà fenêtre cœur français le dans il de sa"
GERMAN = "die Straße ist für uns Größe größer schon schön und über Brücke sie nicht"


@pytest.fixture(scope="module")
def checker_of():
    checkers = {}

    def built(language, words):
        """The language's frequencies are added only where a test is about them, as that takes a while."""
        if (language, words) not in checkers:
            dictionary = Dictionary({"language": language}, {"surface": build_recognizer(sorted(set(words.split())))})
            has_frequencies = words in (SPANISH, FRENCH, GERMAN)
            checkers[language, words] = Checker(
                [Speller(prepare(dictionary, language) if has_frequencies else dictionary)]
            )
        return checkers[language, words]

    return built


def words_of(text):
    return " ".join(re.findall(r"[^\W\d_]+", text.lower() + " " + text))


def mended(checker, text):
    findings = Proofreader(checker, [MISTAKE_OR_NAME]).proofread(text)
    return replaced(text, [Replacement(each.start, each.end, each.proposed[0]) for each in findings if each.proposed])


@pytest.mark.parametrize(
    ("language", "text", "meant"),
    [
        ("de", "Ich habe den den Brief gelesen.", "Ich habe den Brief gelesen."),
        ("de", "Das war falsch.Bitte komm.", "Das war falsch. Bitte komm."),
        ("de", "Wir warten 15Minuten.", "Wir warten 15 Minuten."),
        ("es", "Llegamos tarde. la puerta estaba cerrada.", "Llegamos tarde. La puerta estaba cerrada."),
        ("fr", "Il est dans la la maison , je crois.", "Il est dans la maison, je crois."),
        ("it", "Vado con con lui.", "Vado con lui."),
        ("ru", "Мы были на на работе.Потом ушли.", "Мы были на работе. Потом ушли."),
        ("sv", "Är du klar ? Jag är klar.", "Är du klar? Jag är klar."),
        ("lt", "Jis ir ir ji.", "Jis ir ji."),
    ],
)
def test_a_small_slip_is_found_in_any_language(checker_of, language, text, meant):
    assert mended(checker_of(language, words_of(meant)), text) == meant


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de", "Das ist die Frau, die die Zeitung liest, und der Brief, mit dem dem Mann geholfen ist."),
        ("de", "Wir kaufen z. B. frisches Obst usw. im Laden, und zwar 3fach."),
        ("fr", "Nous nous levons. Est-ce que tu viens ? Oui : je viens ; enfin !"),
        ("es", "Si no vienes, ¿qué hago? me pregunto, con la Sra. de Pérez."),
        ("it", "Andiamo piano piano, da a a z."),
        ("nl", "Ik weet dat dat waar is, enz. en zo."),
        ("sv", "Vi köpte frukt, bröd osv. i affären."),
        ("ru", "Это было в 1990 г. и давно давно, см. ниже."),
        ("vi", "Anh đi từ từ thôi."),
        ("lt", "Tai labai labai gerai, pvz. taip."),
    ],
)
def test_what_is_right_in_a_language_is_left_alone(checker_of, language, text):
    assert mended(checker_of(language, words_of(text)), text) == text


@pytest.mark.parametrize(
    ("language", "words", "right", "wrong"),
    [
        ("es", "prueba prueban quita quitan taza", "Pruébalo quítatelo", "pruebalo pruebálo tázalo"),
        ("es", "vamos envía envían", "vámonos envíaselo", "vámosnos enviáselo"),
        ("nl", "tweedelige driezitsbank", "20-delige 3-zitsbank", "20-dellige delige"),
        ("fi", "EU EU:ssa XYZ", "EU:ssa XYZ:ssä 3:nneksi", "EU:ssä EU:sssa"),
        ("pl", "Harry Mike John", "Harry'ego Mike’a", "John'a Hary'ego"),
        ("he", "ארה\"ב צ'יפס וכו'", "ארה״ב צ׳יפס וכו׳", "ארה״ץץ צ׳יפפס"),
    ],
)
def test_a_form_that_no_dictionary_can_list_is_right_if_it_follows_the_rule(checker_of, language, words, right, wrong):
    checker = checker_of(language, words)
    assert checker.misspellings(right) == []
    assert all(map(checker.misspellings, wrong.split()))


@pytest.mark.parametrize(
    ("language", "words", "text", "meant"),
    [
        ("pt", "anti social antissocial", "anti-social", "antissocial"),
        ("pt", "auto estima autoestima", "(Auto-estima)", "(Autoestima)"),
        ("pt", "micro ondas micro-ondas microondas", "micro-ondas", "micro-ondas"),
        ("fi", "EU EU:ssa", "EU:ssä.", "EU:ssa."),
        ("pl", "John Johna", "John'a", "Johna"),
    ],
)
def test_a_word_that_is_put_together_wrongly_is_found(checker_of, language, words, text, meant):
    assert mended(checker_of(language, words), text) == meant


def test_a_real_word_that_lacks_its_mark_is_flagged_but_not_changed(checker_of):
    text = "Ella tiene mas anos que yo, y también está aquí en esta casa."
    checker = checker_of("es", SPANISH)
    assert mended(checker, text) == text.replace("mas anos", "más años")
    assert Proofreader(checker).correct(text) == text


def test_a_text_without_marks_gets_those_that_are_beyond_doubt(checker_of):
    proofreader = Proofreader(checker_of("es", SPANISH))
    for times in (1, 20):
        fixed = proofreader.correct("El nino esta con ella, y tambien tiene anos. " * times)
        assert fixed == "El niño esta con ella, y también tiene años. " * times


@pytest.mark.parametrize(
    ("language", "words", "text", "meant"),
    [
        ("fr", FRENCH, "Il est deja a l'ecole, et la fenetre de coeur", "Il est déjà à l'école, et la fenêtre de cœur"),
        ("de", GERMAN, "Die Strasse ist fuer uns GROESSER und uber", "Die Straße ist für uns GRÖSSER und über"),
        ("ru", "ёлка и мой мои", "Елка и мои", "Ёлка и мои"),
        ("", "żółw łąka", "Zolw i laka, qqq", "Żółw i łąka, qqq"),
    ],
)
def test_restoring_gives_every_word_its_marks_and_changes_nothing_else(checker_of, language, words, text, meant):
    assert replaced(text, restoring_edits(checker_of(language, words), Prose(text))) == meant


def test_restoring_passes_over_a_zone_that_is_not_to_be_proofread(checker_of):
    text = "tambien aqui"
    edits = restoring_edits(checker_of("es", SPANISH), Prose(text), [Zone(0, 7, None)])
    assert replaced(text, edits) == "tambien aquí"


def test_restoring_leaves_a_heading_that_is_linked_to(checker_of):
    text = "# Tambien\n\nElla tambien tiene [casa](#tambien).\n"
    edits = restoring_edits(checker_of("es", SPANISH), markup.prose(text, "markdown"))
    assert replaced(text, edits) == text.replace("Ella tambien", "Ella también")


def test_a_neighbour_tells_the_mark_of_a_little_word(checker_of):
    text = "El tiene la casa, y el niño también está con el."
    assert mended(checker_of("es", SPANISH), text) == "Él tiene la casa, y el niño también está con él."


def test_a_neighbour_tells_the_french_preposition_from_the_verb(checker_of):
    text = "Je vais a la gare. Il a la clé, et le travail a partir de midi."
    checker = checker_of("fr_FR", f"{words_of(text)} à")
    assert mended(checker, text) == "Je vais à la gare. Il a la clé, et le travail à partir de midi."


def test_optional_marks_are_never_asked_for(checker_of):
    findings = Proofreader(checker_of("ru", "ёлка елка всё все ещё еще")).proofread("Все еще елка.")
    assert findings == []
    assert not can_restore("en_US")
    assert MISSING_MARKS not in [entry.name for entry in checks_of("en_US")]


@pytest.mark.parametrize(
    "path", sorted((bundled_folder("dictionaries") / "languages").glob("??.checks.toml")), ids=lambda path: path.name
)
def test_no_word_is_listed_both_as_right_twice_and_as_sure_to_be_wrong(path):
    table = tomllib.loads(path.read_text(encoding="utf-8")).get("doubled-word", {})
    assert set(table.get("right", "").split()).isdisjoint(table.get("sure", "").split())
