"""Lays out the tables that the kernel reads: its hashed tables and its trees."""

from collections.abc import Iterable
from typing import Any, Final

import numpy as np
from numpy.typing import ArrayLike, NDArray

_BUCKET: Final = 16
TREE_DEPTH: Final = 4
_ZERO: Final = 1 << 15


def cells(values: ArrayLike) -> bytes:
    return np.asarray(values, dtype="<u4").tobytes()


def hashed_tables(name: str, keys: ArrayLike, values: ArrayLike) -> dict[str, bytes]:
    """Return the two tables of a `kernel.HashedTable`. Each key is a row of three numbers."""
    first, second, third = np.asarray(keys, dtype=np.uint64).reshape(-1, 3).T
    count = len(first) // _BUCKET + 1
    buckets = (_hash(0x2545F491, first, second, third) * np.uint64(count) >> np.uint64(32)).astype(np.int64)
    entries = _hash(0x6C078965, third, second, first) & np.uint64(0xFFFFF000) | np.asarray(values, dtype=np.uint64)
    starts = np.concatenate([[0], np.cumsum(np.bincount(buckets, minlength=count))])
    return {f"{name} starts": cells(starts), f"{name} cells": cells(entries[np.lexsort((entries, buckets))])}


def _hash(seed: int, *columns: NDArray[np.uint64]) -> NDArray[np.uint64]:
    digest = np.full(len(columns[0]), seed, dtype=np.uint64)
    for value in (*columns, np.uint64(seed)):
        digest = (digest ^ value) * np.uint64(0x9E3779B1) & np.uint64(0xFFFFFFFF)
        digest ^= digest >> np.uint64(15)
    return digest


def forest_cells(trees: Iterable[dict[str, Any]]) -> bytes:
    """Return the cells of a `kernel.Forest` for LightGBM's trees. A leaf that comes early fills all below it."""
    laid_out = []
    for root in trees:
        level = [root]
        for _ in range(TREE_DEPTH):
            laid_out += [node.get("split_feature", 0) << 16 | _threshold(node) for node in level]
            level = [node.get(side, node) for node in level for side in ("left_child", "right_child")]
        laid_out += [round(1000 * node["leaf_value"]) + _ZERO for node in level]
    return cells(laid_out)


def _threshold(node: dict[str, Any]) -> int:
    return int(np.clip(np.floor(node.get("threshold", 0)) + _ZERO, 0, 0xFFFF))
