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

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile("|".join(map(re.escape, sorted(self._rules, key=len, reverse=True))))

    def _replacement(self, found: re.Match[str]) -> str:
        at_start, at_end = found.start() == 0, found.end() == len(found.string)
        targets = self._rules[found[0]]
        for anchors in ((at_start, at_end), (False, at_end), (at_start, False), (False, False)):
            if anchors in targets:
                return targets[anchors]
        return found[0]
