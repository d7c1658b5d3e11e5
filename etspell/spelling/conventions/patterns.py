"""The open-ended forms of a language, which no dictionary can list: `20-delige`, `3:nneksi`, `Harry'ego`.

`dictionaries/languages/CODE.conventions.toml` describes them. Each of its `forms` has a `pattern` for the whole word,
and may name other words, with the pattern's groups in them: `if-any` of those must be in the dictionary, and none of
those under `unless`. So `20-delige` is right because `tweedelige` is. `signs` maps characters to those that the
dictionary has in their place, and `pronouns` is for `JoinedPronouns`.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from etspell.locations import language_file
from etspell.spelling.conventions.pronouns import JoinedPronouns


class _Form(NamedTuple):
    pattern: re.Pattern[str]
    if_any: list[str]
    unless: list[str]

    def fits(self, word: str, accepts: Callable[[str], bool]) -> bool:
        match = self.pattern.fullmatch(word)
        if not match or any(accepts(match.expand(each)) for each in self.unless):
            return False
        return not self.if_any or any(accepts(match.expand(each)) for each in self.if_any)


class OpenForms:
    def __init__(self, table: Mapping[str, Any]) -> None:
        self._pronouns = JoinedPronouns(table["pronouns"]) if "pronouns" in table else None
        self._signs = str.maketrans(table.get("signs", {}))
        self._forms = [
            _Form(
                re.compile(each["pattern"], re.VERBOSE), each.get("if-any", "").split(), each.get("unless", "").split()
            )
            for each in table.get("forms", ())
        ]

    def include(self, word: str, accepts: Callable[[str], bool]) -> bool:
        if word.isalpha():
            small, is_plainly_cased = word.lower(), word.islower() or word.istitle() or word.isupper()
            return is_plainly_cased and self._pronouns is not None and self._pronouns.include(small, accepts)
        respelled = word.translate(self._signs)
        return (respelled != word and accepts(respelled)) or any(form.fits(word, accepts) for form in self._forms)


@cache
def open_forms_of(language: str) -> OpenForms | None:
    path = language_file(language, "conventions.toml")
    if path is None:
        return None
    import tomllib

    return OpenForms(tomllib.loads(path.read_text(encoding="utf-8")))
