"""Gets, opens and removes the prepared model. Only `open` imports the libraries that run it."""

import json
import os
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Final

import xxhash

from etspell.automata import DictionaryError, Progress
from etspell.library.child import run_in_child
from etspell.library.deep_model.published import DISTILROBERTA, Published
from etspell.library.folders import Folders
from etspell.library.scratch import discard, scratch_folder
from etspell.proofing.masked_model import GRAPH_FILE, TOKENIZER_FILE, VOCABULARY_FILE, ModelError

if TYPE_CHECKING:
    from etspell.proofing.masked_model.model import MaskedModel

PREPARED: Final = "prepared"
"""The folder that `preparing` fills, inside its scratch folder."""

_FORMAT: Final = 1  # of the prepared files
_RECORD_FILE: Final = "record.json"
_FILES: Final = (GRAPH_FILE, VOCABULARY_FILE, TOKENIZER_FILE)
_TO_RUN: Final = ("numpy", "onnxruntime", "tokenizers")
_TO_PREPARE: Final = (*_TO_RUN, "onnx", "safetensors")
_CHUNK_BYTES: Final = 1 << 20
_MOST_THREADS: Final = 8
_GET_IT: Final = "`etspell model get`, or Spelling › Deep Check in the editor"


class ModelStore:
    def __init__(self, folders: Folders, published: Published = DISTILROBERTA) -> None:
        self.published = published
        self.folder = folders.data / "models" / published.name.rpartition("/")[2]

    @property
    def is_present(self) -> bool:
        """It may still be damaged."""
        return os.path.isdir(self.folder)  # noqa: PTH112 - `Path.is_dir` raises where a folder may not be read

    def require_libraries(self, *, to_download: bool) -> None:
        """Raise ModelError unless all that `get` needs is installed."""
        _require(*_TO_PREPARE, *["huggingface_hub"] * to_download)

    def get(self, source: Path | None = None, progress: Progress | None = None) -> None:
        """Download the model, or take it from a folder, and prepare it.

        If anything fails or `progress` raises, nothing new is left, and an earlier model stays.
        """
        self.require_libraries(to_download=source is None)
        try:
            with scratch_folder(self.folder.parent) as scratch:
                arguments = [self.published, str(source.absolute()) if source else None]
                work = "etspell.library.deep_model.preparing:prepare"
                run_in_child(work, arguments, scratch, f"{self.published.name}: the preparation", progress)
                (scratch / PREPARED / _RECORD_FILE).write_text(json.dumps(self._record(scratch / PREPARED)))
                if self.is_present:
                    self.folder.rename(scratch / "replaced")
                (scratch / PREPARED).rename(self.folder)
        except DictionaryError as error:
            raise ModelError(*error.args) from None
        except OSError as error:
            raise ModelError(f"{self.folder.parent}: the model cannot be stored: {error.strerror}") from None

    def verify(self) -> None:
        """Raise ModelError unless the model can be used."""
        _require(*_TO_RUN)
        if not self.is_present:
            raise ModelError(f"the deep check has no model yet; get it with {_GET_IT}")
        try:
            is_whole = json.loads((self.folder / _RECORD_FILE).read_bytes()) == self._record(self.folder)
        except (OSError, ValueError, RecursionError):
            is_whole = False
        if not is_whole:
            raise ModelError(
                f"{self.folder}: the deep check's model is damaged, or from another version of etspell; "
                f"get it again with {_GET_IT}"
            )

    def open(self, threads: int | None = None) -> "MaskedModel":
        """With no number of `threads`, it uses every core."""
        self.verify()
        try:
            from etspell.proofing.masked_model.model import MaskedModel

            return MaskedModel(self.folder, threads or min(_cores(), _MOST_THREADS))
        except Exception as error:  # onnxruntime and tokenizers raise nothing more specific
            raise ModelError(f"{self.folder}: the deep check's model cannot be loaded: {error}") from None

    def remove(self) -> None:
        try:
            with scratch_folder(self.folder.parent) as scratch:
                discard(self.folder.rename(scratch / "removed"))
        except OSError as error:
            raise ModelError(f"{self.folder}: the model cannot be removed: {error.strerror}") from None

    def size(self) -> int:
        return sum(file.stat().st_size for file in self.folder.iterdir())

    def _record(self, folder: Path) -> dict[str, object]:
        sources = {file.name: file.sha256 for file in self.published.files}
        return {"format": _FORMAT, "sources": sources, "files": {name: _checksum(folder / name) for name in _FILES}}


def _require(*modules: str) -> None:
    if missing := [name for name in modules if find_spec(name) is None]:
        if getattr(sys, "frozen", False):  # pip cannot add to a bundle.
            raise ModelError(
                "this stand-alone etspell was built without the deep check; "
                "use one that has it, or install etspell[deep] with pip"
            )
        raise ModelError(
            f"the deep check needs {', '.join(missing)}; install etspell[deep], "
            'as with `python -m pip install ".[deep]"` in a clone'
        )


def _checksum(path: Path) -> str:
    digest = xxhash.xxh3_128()
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK_BYTES):
            digest.update(chunk)
    return digest.hexdigest()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
