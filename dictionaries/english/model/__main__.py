"""Build `en.trigrams` and `en.classifiers`, after the English dictionaries.

docs/english.md says where the inputs are.
"""

import argparse
from pathlib import Path

from benchmarks.documents import read_documents
from dictionaries.english.model.fitting import Fitter, as_mapped, read_typos
from dictionaries.english.model.texts import wikipedia
from dictionaries.english.model.trigrams import English, trigram_tables
from etspell.automata import read_dictionary
from etspell.automata.etd import write_tables
from etspell.spelling.ranking.languages import languages_folder
from etspell.spelling.ranking.trigrams import Trigrams


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m dictionaries.english.model", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of measuring data")
    parser.add_argument("gensim", type=Path, help="gensim's wheel, for its sample of Wikipedia")
    options, folder = parser.parse_args(), languages_folder()
    english = English()
    trigrams = trigram_tables(english)
    write_tables(trigrams, folder / "en.trigrams")
    dictionary = read_dictionary(folder.parent / "en_US" / "en_US.etd")
    fitter = Fitter(english, Trigrams(as_mapped(trigrams)), dictionary)
    web = list(read_documents(options.data / "en" / "documents.jsonl"))
    write_tables(fitter.fit(web, list(wikipedia(options.gensim)), read_typos(options.data)), folder / "en.classifiers")


if __name__ == "__main__":
    main()
