"""The endings and elisions that a word takes although the dictionary does not know it.

A language's profile lists its possessives and elisions. Where suffixes follow the sound of the stem, it lists a model
word for each rhyme instead, and a new word takes whatever its model takes. Turkish `vlog` ends in a rounded back vowel
and a voiced consonant, as `balkon` does. So `vloglarımızda` is right, because `balkonlarımızda` is.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple


class Rhymes(NamedTuple):
    models: dict[str, list[str]]
    """For some vowels, the model after one of them alone, after a voiced consonant, and after a voiceless one."""
    voiceless: str
    softened: dict[str, str]
    on_names: list[str]
    """How the suffixes begin that follow a name without an apostrophe."""

    def model(self, small: str) -> str | None:
        """Return the word whose endings a word in small letters takes, if it has a vowel."""
        for letter in reversed(small):
            for vowels, models in self.models.items():
                if letter in vowels:
                    return models[0 if letter == small[-1] else 1 + (small[-1] in self.voiceless)]
        return None

    def stems(self, written: str) -> Iterator[str]:
        """Yield the words that a stem may be before a vowel: `kitab` is `kitap`."""
        yield from (written[:-1] + hard for hard, soft in self.softened.items() if written.endswith(soft))


class Endings(NamedTuple):
    elisions: tuple[str, ...] = ()
    possessives: tuple[str, ...] = ()
    rhymes: Rhymes | None = None


@cache
def endings_of(language: str) -> Endings:
    from etspell.spelling.ranking.languages import read_profile  # Not at the top: most checking needs no profile.

    profile: dict[str, Any] = read_profile(language)
    elisions, possessives = (tuple(profile.get(key, "").split()) for key in ("elisions", "possessives"))
    return Endings(elisions, possessives, Rhymes(**profile["rhymes"]) if "rhymes" in profile else None)
