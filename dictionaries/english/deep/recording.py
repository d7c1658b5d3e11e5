"""Keeps the network's predictions on disk, so that a fit which is run again reads only what is new."""

import json
import sqlite3
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from etspell.automata import Cancellation
from etspell.proofing.masked_model.network import Network, Prediction, Query


class RecordedNetwork:
    """Stands in for a `Network`, on one thread. The file belongs to one prepared model: delete it with that."""

    def __init__(self, network: Network, path: Path) -> None:
        self.logits = network.logits
        self.tokens_asked = self.tokens_run = 0
        self._network = network
        self._database = sqlite3.connect(path, timeout=60)
        self._database.execute("CREATE TABLE IF NOT EXISTS answers (query TEXT PRIMARY KEY, rows BLOB)")

    def predict(self, queries: Sequence[Query], cancel: Cancellation | None = None) -> list[list[Prediction]]:
        known = {query: self._stored(query) for query in queries}
        new = [query for query, rows in known.items() if rows is None]
        self.tokens_asked += sum(len(query.tokens) for query in queries)
        self.tokens_run += sum(len(query.tokens) for query in new)
        answers = self._network.predict(new, cancel)
        with self._database:
            for query, answer in zip(new, answers, strict=True):
                known[query] = np.array([np.append(*prediction) for prediction in answer], np.float32).tobytes()
                self._database.execute("INSERT OR IGNORE INTO answers VALUES (?, ?)", (json.dumps(query), known[query]))
        tables = (np.frombuffer(known[query], np.float32).reshape(len(query.places), -1) for query in queries)
        return [[Prediction(row[:-1], float(row[-1])) for row in table] for table in tables]

    def _stored(self, query: Query) -> bytes | None:
        row = self._database.execute("SELECT rows FROM answers WHERE query = ?", [json.dumps(query)]).fetchone()
        return row and row[0]
