"""Which words a dictionary lets us offer as two. In Dutch or Swedish, to split a compound is itself the mistake."""

from etspell.automata import Dictionary
from etspell.automata.info import Hints, Info
from etspell.spelling.stored import malformed


class Splits:
    def __init__(self, dictionary: Dictionary) -> None:
        """If there is an `info["splits"]`, it lists the only ones allowed, each as the letters around its space."""
        self._surface = dictionary.surface
        self._only = only = dictionary.info.get("splits")
        if only is not None and not (isinstance(only, list) and all(type(each) is str for each in only)):
            raise malformed("splits")

    def words_of(self, form: str) -> list[str]:
        """A phrase that is listed whole, as ad hoc may be, is one word."""
        return [form] if " " not in form or self._surface.marks(form) else form.split(" ")

    def allow(self, form: str) -> bool:
        if self._only is None or len(self.words_of(form)) == 1:
            return True
        padded = f" {form.lower()} "
        return any(f" {split}" in padded if split.endswith(" ") else f"{split} " in padded for split in self._only)


def splits_for(hints: Hints) -> Info:
    """Return the `info` for Hunspell's NOSPLITSUGS, which leaves only those that REP asks for: alot → a lot."""
    if hints.get("split", True):
        return {}
    return {"splits": sorted({meant.lower() for _, meant in hints.get("replacements", ()) if " " in meant})}
