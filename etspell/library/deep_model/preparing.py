"""Fetches the published files, checks them, and turns the weights into the prepared model.

This runs in a child process (`library/child.py`). So it stops at once when cancelled, gives its memory back, and can
set the hub client's environment without touching that of a program which uses etspell.
"""

import errno
import hashlib
import json
import os
import shutil
import ssl
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Final

from etspell.automata import Progress
from etspell.library.deep_model.published import CONFIG_FILE, WEIGHTS_FILE, Published, PublishedFile
from etspell.library.deep_model.store import PREPARED
from etspell.proofing.masked_model import GRAPH_FILE, TOKENIZER_FILE, VOCABULARY_FILE, ModelError

_DOWNLOAD_SHARE: Final = 0.85
_PREPARED_SHARE_OF_SIZE: Final = 0.4
_POLL_SECONDS: Final = 0.2


def prepare(arguments: Sequence[Any], scratch: Path, progress: Progress) -> None:
    """`arguments` are a `Published`, as JSON has it, and the folder with its files or None."""
    (name, licence, files, outliers), folder = arguments
    published = Published(name, licence, [PublishedFile(*file) for file in files], outliers)
    source, done = (Path(folder), 0.0) if folder else (scratch / "download", _DOWNLOAD_SHARE)
    try:
        _need_room(scratch, round(published.size * (_PREPARED_SHARE_OF_SIZE + (not folder))))
        if not folder:
            _download(published, source, lambda share: progress(share * _DOWNLOAD_SHARE))
        for file in published.files:
            _verify(file, source, published.name, is_download=not folder)
        progress(done + (1 - done) / 3)
        _convert(source, scratch / PREPARED, published.outliers)
        progress(1)
    except OSError as error:
        raise ModelError(f"{scratch.parent}: the model cannot be stored: {error.strerror or error}") from None


def _need_room(folder: Path, size: int) -> None:
    if (free := shutil.disk_usage(folder).free) < size:
        raise ModelError(
            f"{folder.parent}: the model needs {size // 10**6} MB of room, and {free // 10**6} MB are free"
        )


def _download(published: Published, target: Path, progress: Progress) -> None:
    os.environ.update(
        HF_HUB_DISABLE_TELEMETRY="1",
        HF_HUB_DISABLE_PROGRESS_BARS="1",
        HF_HUB_DISABLE_XET="1",  # That transfer is native code, which `truststore` and `_cause` do not reach.
        HF_HOME=str(target.with_name("hub")),  # Its caches and logs go with the scratch folder.
    )
    import truststore

    truststore.inject_into_ssl()
    from huggingface_hub import get_hf_file_metadata, hf_hub_download, hf_hub_url

    with _reporting_size(target, lambda size: progress(min(1, size / published.size))):
        for file in published.files:
            try:
                # This fails at once with no network, where a download would try again for half a minute.
                get_hf_file_metadata(hf_hub_url(published.name, file.name), token=False)
                hf_hub_download(published.name, file.name, local_dir=target, token=False)
            except Exception as error:  # Each version of the client lets other errors of its HTTP library through.
                if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
                    raise
                raise ModelError(f"{published.name}: {file.name} cannot be downloaded: {_cause(error)}") from None


def _cause(error: BaseException) -> str:
    from huggingface_hub.errors import FileMetadataError, LocalEntryNotFoundError

    each: BaseException | None = error
    while each:
        if isinstance(each, ssl.SSLCertVerificationError):
            return "the server's certificate cannot be verified; check the date, and any proxy's certificate"
        if isinstance(each, FileMetadataError):
            return "the answer is not that of a model hub; check any proxy, and HF_ENDPOINT"
        if status := getattr(getattr(each, "response", None), "status_code", None):
            return f"the server answered {status}"
        each = each.__cause__ or each.__context__
    if isinstance(error, LocalEntryNotFoundError) or "Connect" in type(error).__name__:
        return "the server cannot be reached; check the connection"
    return f"the transfer was cut short ({type(error).__name__}: {error}); try again"


@contextmanager
def _reporting_size(folder: Path, report: Progress) -> Iterator[None]:
    """Watch a folder grow. That works with any version of the client, and any of its ways to transfer a file."""
    has_ended = threading.Event()

    def watch() -> None:
        while not has_ended.wait(_POLL_SECONDS):
            with suppress(OSError):  # A file was renamed meanwhile.
                report(sum(path.stat().st_size for path in folder.rglob("*")))

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        has_ended.set()
        watcher.join()


def _verify(file: PublishedFile, folder: Path, model: str, *, is_download: bool) -> None:
    path = folder / file.name
    shown = f"{model}: {file.name}" if is_download else path
    if not path.is_file():
        raise ModelError(f"{shown}: there is no such file; the folder must hold the files of {model}")
    try:
        with path.open("rb") as opened:
            is_right = path.stat().st_size == file.size and (
                hashlib.file_digest(opened, "sha256").hexdigest() == file.sha256
            )
    except OSError as error:
        raise ModelError(f"{shown}: {error.strerror}") from None
    if not is_right:
        raise ModelError(f"{shown}: this is not the file that was expected, or not all of it; nothing was added")


def _convert(source: Path, target: Path, outliers: Sequence[int]) -> None:
    import numpy as np
    from safetensors import safe_open

    from etspell.proofing.masked_model.graph import encoder_graph, vocabulary_table

    target.mkdir()
    shutil.copyfile(source / TOKENIZER_FILE, target / TOKENIZER_FILE)
    config = json.loads((source / CONFIG_FILE).read_bytes())
    with safe_open(source / WEIGHTS_FILE, "numpy") as weights:
        np.save(target / VOCABULARY_FILE, vocabulary_table(weights.get_tensor))
        (target / GRAPH_FILE).write_bytes(encoder_graph(weights.get_tensor, config, outliers).SerializeToString())
