from collections import Counter

from etspell.library import Library
from etspell.proofing.likely_slips import Unfamiliar, likely_slips
from etspell.proofing.rejections import rejections
from etspell.text.prose import Prose


def test_slips_are_told_from_names_terms_and_their_plurals():
    checker = Library().checker(["en_US"])
    checker.words.add_word("Oflazer")
    text = "Okonkwo Okonkwo Okonkow Okonkwos Oflazr Londno Ekene Priyanka thougth mtime mtime mtime npm"
    first = {finding.word: finding for finding in rejections(checker, Prose(text))}
    words = [Unfamiliar(word, times, first[word]) for word, times in Counter(text.split()).items()]
    assert likely_slips(words) == {"Okonkow": "Okonkwo", "Oflazr": "Oflazer", "Londno": "London", "thougth": "thought"}
