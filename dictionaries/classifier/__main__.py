"""Fit `default.classifiers`. docs/internals/languages.md says what must be installed."""

import argparse
import json
from pathlib import Path
from typing import Final

from dictionaries.classifier.examples import LANGUAGES, Sampler, data_files
from dictionaries.classifier.fitting import tree_tables
from dictionaries.provenance import SHIPPED, Provenance
from etspell.automata.etd import write_tables
from etspell.locations import language_file
from etspell.proofing.checks.any_language.rejected_features import FEATURE_NAMES

_SHIPPED_INPUTS: Final = (
    "languages/en.trigrams",
    "languages/en.classifiers",  # for its terms
    "languages/es.fitted.xz",
    "languages/pt.fitted.xz",
    *(f"languages/{language[:2]}.frequencies.xz" for language in LANGUAGES),
    *(f"languages/{language[:2]}.rare" for language in LANGUAGES if language_file(language, "rare")),
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m dictionaries.classifier", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of measuring data")
    data = parser.parse_args().data
    files = [path for language in LANGUAGES for path in data_files(data, language).values()]
    provenance = Provenance.of(FEATURE_NAMES, _SHIPPED_INPUTS, files)
    tables = tree_tables(sample for language in LANGUAGES for sample in Sampler(language).samples(data))
    tables["provenance"] = json.dumps(provenance.to_json()).encode()
    write_tables(tables, SHIPPED / "languages" / "default.classifiers")


if __name__ == "__main__":
    main()
