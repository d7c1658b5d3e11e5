"""Build `en.trigrams`, or fit `en.classifiers`. docs/internals/english.md gives the order and the inputs."""

import argparse
import json
from pathlib import Path
from typing import Final

from dictionaries.documents import read_documents
from dictionaries.english.model.fitting import TYPO_TABLES, Fitter, read_typos
from dictionaries.english.model.texts import wikipedia
from dictionaries.english.model.trigrams import English, trigram_tables
from dictionaries.provenance import SHIPPED, Provenance
from etspell.automata import read_dictionary
from etspell.automata.etd import read_tables, write_tables
from etspell.proofing.checks.english.classifiers import FEATURE_NAMES
from etspell.spelling.ranking.trigrams import Trigrams

_DICTIONARY: Final = "en_US/en_US.etd"
_TRIGRAMS: Final = "languages/en.trigrams"
_COSTS: Final = "languages/en.fitted.xz"
_DOCUMENTS: Final = "en/documents.jsonl"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m dictionaries.english.model", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("trigrams", help="build the language model")
    classifiers = commands.add_parser("classifiers", help="fit the priors and the trees")
    classifiers.add_argument("data", type=Path, help="the folder of measuring data")
    classifiers.add_argument("gensim", type=Path, help="gensim's wheel, for its sample of Wikipedia")
    options = parser.parse_args()
    if options.command == "trigrams":
        write_tables(trigram_tables(English()), SHIPPED / _TRIGRAMS)
    else:
        write_tables(_classifier_tables(options.data, options.gensim), SHIPPED / "languages" / "en.classifiers")


def _classifier_tables(data: Path, gensim: Path) -> dict[str, bytes]:
    tables_read = [data / name for name in (_DOCUMENTS, *TYPO_TABLES)]
    provenance = Provenance.of(FEATURE_NAMES, (_DICTIONARY, _TRIGRAMS, _COSTS), tables_read)
    trigrams, typos = Trigrams(read_tables(SHIPPED / _TRIGRAMS)), read_typos(data)
    fitter = Fitter(English(), trigrams, read_dictionary(SHIPPED / _DICTIONARY), typos)
    tables = fitter.fit(list(read_documents(data / _DOCUMENTS)), list(wikipedia(gensim)), typos)
    return tables | {"provenance": json.dumps(provenance.to_json()).encode()}


if __name__ == "__main__":
    main()
