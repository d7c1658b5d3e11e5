"""ICONV and OCONV."""

import re
from functools import cached_property


class Conversion:
    """Replaces the longest pattern at each place. An underscore ties a pattern to the word's start or end."""

    def __init__(self, pairs: list[tuple[str, str]]) -> None:
        self._rules: dict[str, dict[tuple[bool, bool], str]] = {}
        for source, target in pairs:
            if text := source.removeprefix("_").removesuffix("_").replace("_", " "):
                self._rules.setdefault(text, {})[source.startswith("_"), source.endswith("_")] = target

    def __call__(self, word: str) -> str:
        return self._pattern.sub(self._replacement, word) if self._rules else word

    def may_change(self, alphabet: str) -> bool:
        """Tell whether some word of these letters would be changed."""
        return any(map(set(alphabet).issuperset, self._rules))

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        choices = [
            r"\A" * at_start + re.escape(text) + r"\Z" * at_end
            for text in sorted(self._rules, key=len, reverse=True)
            for at_start, at_end in self._rules[text]
        ]
        return re.compile("|".join(choices))

    def _replacement(self, found: re.Match[str]) -> str:
        at_start, at_end = found.start() == 0, found.end() == len(found.string)
        targets = self._rules[found[0]]
        preferred = ((at_start, at_end), (False, at_end), (at_start, False), (False, False))
        return next(targets[anchors] for anchors in preferred if anchors in targets)
