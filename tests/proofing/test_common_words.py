from collections import Counter

from etspell.automata.etd import read_tables
from etspell.automata.kernel import key_of
from etspell.proofing.common_words import FILE_NAME, common_word_tables, common_words, common_words_of
from etspell.spelling.ranking.languages import languages_folder


def test_the_shipped_table_is_that_of_the_shipped_frequencies():
    shipped = read_tables(languages_folder() / FILE_NAME)
    assert {name: bytes(table) for name, table in shipped.items()} == common_word_tables()


def test_each_common_word_has_the_costs_of_the_languages_own_tables_cheapest_first():
    tables = {code: common_words_of(code) for code in common_words().core_words}
    words = set().union(*tables.values(), ["qqqzzz"])
    sharing = Counter(map(key_of, words))
    assert len(words) - len(sharing) <= 2
    for word in (word for word in words if sharing[key_of(word)] == 1):
        costs = common_words().costs(word)
        assert costs == {code: table[word] for code, table in tables.items() if word in table}
        assert list(costs.values()) == sorted(costs.values())
