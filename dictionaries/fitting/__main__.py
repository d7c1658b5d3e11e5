"""Fit a language's edit costs to tables of misspellings, and write them to `dictionaries/languages`."""

import argparse
from pathlib import Path

from dictionaries.fitting.fitter import Fitter
from dictionaries.fitting.rows import read_rows
from etspell.automata import DictionaryError, read_dictionary
from etspell.spelling.ranking.languages import languages_folder, read_profile, write_fitted


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m dictionaries.fitting", description=__doc__)
    parser.add_argument("dictionary", type=Path, help="a compiled dictionary, such as dictionaries/en_US/en_US.etd")
    parser.add_argument("tables", type=Path, nargs="+", help="rows of typo, tab, intended word")
    arguments = parser.parse_args()
    try:
        dictionary = read_dictionary(arguments.dictionary)
        rows = [row for table in arguments.tables for row in read_rows(table)]
    except (DictionaryError, OSError, ValueError) as error:
        parser.error(str(error))
    profile = read_profile(dictionary.info.get("language", ""))
    if not profile:
        parser.error("the dictionary's language has no entry in dictionaries/languages/profiles.toml; add one")
    fitted = Fitter(dictionary).fit(rows)
    write_fitted(fitted, languages_folder() / f"{profile['code']}.fitted.xz")
    print(f"{len(fitted.slips):,} slips; weights: {fitted.weights}")


if __name__ == "__main__":
    main()
