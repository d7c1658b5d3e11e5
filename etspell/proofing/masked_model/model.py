"""A prepared model, opened: its network, its tokenizer, and what has already been worked out with it."""

import threading
from collections import OrderedDict
from collections.abc import Hashable
from functools import lru_cache
from pathlib import Path
from typing import Any, Final

from tokenizers import Tokenizer

from etspell.proofing.masked_model import TOKENIZER_FILE
from etspell.proofing.masked_model.network import Network

_KEPT_WORDS: Final = 50_000
_KEPT_RESULTS: Final = 50_000  # sentences: several long books


class RecentResults:
    """Thread-safe. The result that was used longest ago is the first to go."""

    def __init__(self) -> None:
        self._results: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Any:
        with self._lock:
            if key in self._results:
                self._results.move_to_end(key)
            return self._results.get(key)

    def keep(self, key: Hashable, result: Any) -> None:
        with self._lock:
            self._results[key] = result
            if len(self._results) > _KEPT_RESULTS:
                self._results.popitem(last=False)


class MaskedModel:
    """Thread-safe. Its results outlive any one proofreader, so a change of settings reads no sentence again."""

    def __init__(self, folder: Path, threads: int = 1) -> None:
        self.network = Network(folder, threads)
        self.results = RecentResults()
        self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER_FILE))
        self._tokenizer.encode_special_tokens = True  # A writer's <mask> is only text.
        self.start, self.end, self.mask = (self._special(name) for name in ("<s>", "</s>", "<mask>"))
        self.tokens = lru_cache(_KEPT_WORDS)(self._tokens)

    def _special(self, name: str) -> int:
        if (token := self._tokenizer.token_to_id(name)) is None:
            raise ValueError(f"the tokenizer has no {name}")
        return int(token)

    def _tokens(self, text: str) -> tuple[int, ...]:
        encodable = text.encode(errors="replace").decode()  # A file's stray bytes are lone surrogates.
        return tuple(self._tokenizer.encode(encodable, add_special_tokens=False).ids)
