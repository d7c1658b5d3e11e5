"""The tables in roots/: a root, its category and its attributes on each line. README.md explains them."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent / "roots"
IMPORTED_WORDS = FOLDER / "zemberek-words.tsv"
IMPORTED_NAMES = FOLDER / "zemberek-names.tsv"
DERIVED_WORDS = FOLDER / "derived.tsv"
OUR_TABLES = (FOLDER / "corrections.tsv", FOLDER / "additions.tsv")
REMOVED = "-"


class Root(NamedTuple):
    lemma: str
    category: str
    attributes: tuple[str, ...] = ()

    def values(self, name: str) -> list[str]:
        """What follows `name=`: says=-il,-ıl has two values."""
        prefix = f"{name}="
        found = (attribute.removeprefix(prefix) for attribute in self.attributes if attribute.startswith(prefix))
        return [value for values in found for value in values.split(",")]


def read_table(path: Path) -> Iterator[Root]:
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), start=1):
        match line.partition("#")[0].split():
            case [lemma, category, *attributes]:
                yield Root(lemma, category, tuple(attributes))
            case [lemma]:
                raise ValueError(f"{path.name}, line {number}: {lemma} has no category")


def write_table(path: Path, heading: str, roots: Iterable[Root]) -> None:
    lines = (f"{root.lemma}\t{root.category}\t{' '.join(root.attributes)}".rstrip() for root in sorted(set(roots)))
    path.write_text("\n".join([heading, *lines, ""]), encoding="utf-8")


def all_roots() -> list[Root]:
    return sorted({*simple_roots(), *read_table(DERIVED_WORDS)})


def simple_roots() -> list[Root]:
    """Zemberek's roots, with our lines in place of those that have the same root and category."""
    ours = [root for path in OUR_TABLES for root in read_table(path)]
    replaced = {(root.lemma, root.category) for root in ours}
    imported = [
        root
        for path in (IMPORTED_WORDS, IMPORTED_NAMES)
        for root in read_table(path)
        if (root.lemma, root.category) not in replaced and (root.lemma, REMOVED) not in replaced
    ]
    kept = [root for root in ours if REMOVED not in (root.category, *root.attributes)]
    return sorted({*imported, *kept})
