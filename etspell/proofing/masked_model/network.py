"""Runs the prepared model: token sequences in, and the logits of chosen tokens at chosen places out.

Only sequences of one length share a batch, so nothing is padded, and `graph` quantises each token by itself. A result
is therefore the same to the last bit, whatever else was asked with it. Batches are shared out among threads, each of
which runs onnxruntime on one core. That scales better than its own threads do, and none of them spins while idle.
"""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Final, NamedTuple

# Without this, merely importing onnxruntime stores an identifier of the computer and starts reporting to its maker.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from etspell.automata import Cancellation
from etspell.proofing.masked_model import GRAPH_FILE, VOCABULARY_FILE

_TOKENS_PER_BATCH: Final = 192  # Larger batches are no quicker, and cancelling would wait for them.
_ERRORS_ONLY: Final = 3


class Query(NamedTuple):
    tokens: tuple[int, ...]
    places: tuple[int, ...]
    is_normalised: bool
    """Whether the logits must be log probabilities. Each place then costs about as much as another token."""


class Prediction(NamedTuple):
    """What the model expects at one place."""

    state: NDArray[np.float32]
    log_denominator: float


class Network:
    """Thread-safe."""

    def __init__(self, folder: Path, threads: int = 1) -> None:
        onnxruntime.disable_telemetry_events()  # for a program that had imported it already
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_mem_pattern = False  # It would keep a plan for every shape of batch.
        options.log_severity_level = _ERRORS_ONLY
        self._session = onnxruntime.InferenceSession(str(folder / GRAPH_FILE), options, ["CPUExecutionProvider"])
        self._vocabulary = np.asarray(np.load(folder / VOCABULARY_FILE, mmap_mode="r", allow_pickle=False))
        self._threads = threads

    def predict(self, queries: Sequence[Query], cancel: Cancellation | None = None) -> list[list[Prediction]]:
        """Return the predictions for each query's places."""
        results: list[list[Prediction]] = [[] for _ in queries]

        def run(batch: list[int]) -> None:
            if cancel:
                cancel.raise_if_cancelled()
            predictions = self._run([queries[index] for index in batch])
            for index in batch:
                results[index] = [next(predictions) for _ in queries[index].places]

        self._for_each(run, list(_batches(queries)))
        return results

    def logits(self, prediction: Prediction, tokens: Sequence[int]) -> list[float]:
        """Return the tokens' logits in nats. They are log probabilities if the query was normalised."""
        rows = self._vocabulary[list(tokens)]
        products = (rows["embedding"] * prediction.state).sum(axis=1)  # BLAS would round by the number of rows.
        logits: list[float] = (products * rows["scale"] + rows["bias"] - prediction.log_denominator).tolist()
        return logits

    def _for_each(self, run: Callable[[list[int]], None], batches: list[list[int]]) -> None:
        if self._threads == 1 or len(batches) < 2:
            for batch in batches:
                run(batch)
            return
        pool = ThreadPoolExecutor(self._threads, "deep check")
        try:
            list(pool.map(run, batches))
        finally:
            pool.shutdown(cancel_futures=True)

    def _run(self, queries: Sequence[Query]) -> Iterator[Prediction]:
        rows = self._vocabulary[np.array([query.tokens for query in queries])]
        length = len(queries[0].tokens)
        places = [number * length + place for number, query in enumerate(queries) for place in query.places]
        is_normalised = np.array([query.is_normalised for query in queries for _ in query.places])
        inputs = {
            "words": rows["embedding"] * rows["scale"][..., None],
            # A product of one row takes another kernel, which rounds differently. So there is always a spare place.
            "places": np.array([*places, 0], np.int64),
            "normalised": np.flatnonzero(is_normalised).astype(np.int64),
        }
        states, known = self._session.run(None, inputs)
        denominators = np.zeros(len(places))
        denominators[is_normalised] = known
        return map(Prediction, states[:-1], denominators.tolist())


def _batches(queries: Sequence[Query]) -> Iterator[list[int]]:
    by_length = defaultdict(list)
    for index, query in enumerate(queries):
        if query.places:
            by_length[len(query.tokens)].append(index)
    for length, indexes in sorted(by_length.items(), reverse=True):
        size = max(1, _TOKENS_PER_BATCH // length)
        yield from (indexes[first : first + size] for first in range(0, len(indexes), size))
