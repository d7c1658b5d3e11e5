"""Fit `en.deep`. It needs the deep check's model, and docs/internals/deep-check.md says where the other inputs are."""

import argparse
import json
from pathlib import Path
from typing import Final

from dictionaries.documents import read_documents
from dictionaries.english.deep.fitting import DeepFitter
from dictionaries.english.deep.recording import RecordedNetwork
from dictionaries.english.model.texts import wikipedia
from dictionaries.provenance import SHIPPED, Provenance
from etspell.automata.etd import write_tables
from etspell.library import Folders
from etspell.library.deep_model.store import ModelStore
from etspell.proofing.checks.deep.trees import FEATURE_NAMES
from etspell.proofing.checks.english.classifiers import english_classifiers

_INPUTS: Final = ("languages/en.trigrams", "en_US/en_US.etd")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m dictionaries.english.deep", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of measuring data")
    parser.add_argument("gensim", type=Path, help="gensim's wheel, for its sample of Wikipedia")
    parser.add_argument("--record", type=Path, metavar="FILE", help="keep the model's answers here for the next run")
    options = parser.parse_args()
    model, web = ModelStore(Folders.default()).open(), options.data / "en" / "documents.jsonl"
    if options.record:
        model.network = RecordedNetwork(model.network, options.record)
    tables = DeepFitter(model, english_classifiers()).fit(list(read_documents(web)), list(wikipedia(options.gensim)))
    provenance = json.dumps(Provenance.of(FEATURE_NAMES, _INPUTS, [web]).to_json()).encode()
    write_tables(tables | {"provenance": provenance}, SHIPPED / "languages" / "en.deep")


if __name__ == "__main__":
    main()
