"""Finds the irregular form that a regular ending stands for, which no search by slips would reach.

A table lists, for each regular ending, the stems that do not take it and the forms that they have instead. `teached`
less `ed` is `teach`, which is listed with `taught`.
"""

from collections import defaultdict
from collections.abc import Iterable

from etspell.automata import Dictionary


class IrregularForms:
    def __init__(self, dictionary: Dictionary) -> None:
        self._forms: dict[str, dict[str, list[str]]] = defaultdict(dict)
        for line in str(dictionary.tables.get("irregular forms", b""), "utf-8", "replace").splitlines():
            if len(fields := line.split(" ")) > 2:
                self._forms[fields[1]][fields[0]] = fields[2:]

    def meant_by(self, word: str) -> list[str]:
        meant: list[str] = []
        for ending, forms in self._forms.items():
            if word.endswith(ending):
                stem = word.removesuffix(ending)
                is_doubled = stem[-1:] == stem[-2:-1]  # The stem of runned is run.
                if stem not in forms and is_doubled:
                    stem = stem[:-1]
                meant += forms.get(stem, [])
        return meant


def irregular_table(rows: Iterable[tuple[str, str, str]]) -> bytes:
    """Lay out rows of a stem, the regular ending that it does not take, and the form that it has instead."""
    forms: dict[tuple[str, str], list[str]] = defaultdict(list)
    for stem, ending, form in sorted(set(rows)):
        forms[stem, ending].append(form)
    return "\n".join(" ".join((*key, *each)) for key, each in forms.items()).encode()
