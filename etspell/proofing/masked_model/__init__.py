"""The deep check's neural language model. This module imports none of the libraries that it runs on."""

from typing import Final

from etspell.automata import DictionaryError

# The files of a prepared model.
GRAPH_FILE: Final = "encoder.onnx"
VOCABULARY_FILE: Final = "vocabulary.npy"
TOKENIZER_FILE: Final = "tokenizer.json"


class ModelError(DictionaryError):
    """The model cannot be fetched, prepared or used. The message says why, and what to do."""
