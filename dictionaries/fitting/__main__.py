"""Fit a language's edit costs to tables of misspellings, and write them to `dictionaries/languages`."""

import argparse
from pathlib import Path

from dictionaries.fitting.fitter import Fitter
from dictionaries.fitting.rows import read_rows
from dictionaries.provenance import SHIPPED, Provenance
from etspell.automata import DictionaryError, read_dictionary
from etspell.spelling.ranking.features import Features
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
    shipped = _shipped_inputs(arguments.dictionary, profile["code"])
    provenance = Provenance.of({"ranking": Features._fields}, shipped, arguments.tables)
    fitted = Fitter(dictionary).fit(rows)._replace(provenance=provenance.to_json())
    write_fitted(fitted, languages_folder() / f"{profile['code']}.fitted.xz")
    print(f"{len(fitted.slips):,} slips; weights: {fitted.weights}")


def _shipped_inputs(dictionary: Path, code: str) -> list[str]:
    """Return the files of `dictionaries/` that the candidates and their features come from."""
    names = [f"languages/{code}.{ending}" for ending in ("frequencies.xz", "trigrams", "rewrites.toml")]
    if dictionary.resolve().is_relative_to(SHIPPED.resolve()):
        names.append(dictionary.resolve().relative_to(SHIPPED.resolve()).as_posix())
    return [name for name in names if (SHIPPED / name).is_file()]


if __name__ == "__main__":
    main()
