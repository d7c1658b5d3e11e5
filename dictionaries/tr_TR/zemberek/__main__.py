from dictionaries.tr_TR.root_tables import DERIVED_WORDS, IMPORTED_NAMES, IMPORTED_WORDS, simple_roots, write_table
from dictionaries.tr_TR.zemberek.circumflexes import with_older_spellings
from dictionaries.tr_TR.zemberek.derived import derived_roots
from dictionaries.tr_TR.zemberek.files import read_lexicon, read_news_vocabulary
from dictionaries.tr_TR.zemberek.names import name_roots
from dictionaries.tr_TR.zemberek.words import word_roots

HEADING = """\
# Derived from Zemberek (Ahmet A. Akın and Mehmet D. Akın; Apache License 2.0), and changed in form and content.
# `python -m dictionaries.tr_TR.zemberek` writes this file: put changes in corrections.tsv or additions.tsv."""

if __name__ == "__main__":
    lexicon, vocabulary = read_lexicon(), read_news_vocabulary()
    words = list(word_roots(lexicon))
    write_table(IMPORTED_WORDS, HEADING, with_older_spellings(words, vocabulary))
    write_table(IMPORTED_NAMES, HEADING, with_older_spellings(list(name_roots(lexicon, vocabulary, words)), vocabulary))
    write_table(DERIVED_WORDS, HEADING, derived_roots(simple_roots(), vocabulary))
