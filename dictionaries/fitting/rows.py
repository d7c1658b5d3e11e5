"""Tables of misspellings: `typo, intended` or `before, typo, after, intended`, with tabs between."""

import hashlib
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    before: str
    typo: str
    after: str
    intended: tuple[str, ...]  # equally right answers, which a table separates with |

    def fold(self, folds: int, salt: int = 0) -> int:
        """All rows of one typo fall in one fold, so that a held-out typo is never seen."""
        return int.from_bytes(hashlib.sha256(f"{salt} {self.typo.lower()}".encode()).digest()[:4]) % folds


def read_rows(path: Path) -> list[Row]:
    rows = []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        match line.split("\t"):
            case [typo, intended]:
                rows.append(Row("", typo, "", tuple(intended.split("|"))))
            case [before, typo, after, intended]:
                rows.append(Row(before, typo, after, tuple(intended.split("|"))))
            case [""]:
                pass
            case columns:
                raise ValueError(f"{path}, line {number}: expected 2 or 4 columns, found {len(columns)}")
    return rows
