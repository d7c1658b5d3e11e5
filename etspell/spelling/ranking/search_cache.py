"""The latest searches of one dictionary. A name may come a thousand times in a text, and is searched for once."""

from collections import OrderedDict
from collections.abc import Hashable
from threading import Lock
from typing import Generic, TypeVar

T = TypeVar("T")


class SearchCache(Generic[T]):
    """Keeps the `capacity` results that were last used. It is thread-safe, and the results must not be changed.

    `functools.lru_cache` would not do, since a search also takes a cancellation, which is no part of its key.
    """

    def __init__(self, capacity: int) -> None:
        self._capacity = capacity
        self._results: OrderedDict[Hashable, T] = OrderedDict()
        self._lock = Lock()

    def get(self, key: Hashable) -> T | None:
        with self._lock:
            result = self._results.get(key)
            if result is not None:
                self._results.move_to_end(key)
            return result

    def put(self, key: Hashable, result: T) -> None:
        with self._lock:
            self._results[key] = result
            if len(self._results) > self._capacity:
                self._results.popitem(last=False)

    def clear(self) -> None:
        with self._lock:
            self._results.clear()
