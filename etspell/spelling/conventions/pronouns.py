"""Pronouns that are joined to a verb, as in Spanish `pruébalo` and `quítatelo`, of which dictionaries list only some.

The verb keeps its stress, so the longer word may need an accent: `prueba` is stressed on its e, which in `pruébalo` is
three syllables from the end. A word is split in every way that leaves a verb and one or two pronouns, and each split is
joined again by that rule. It is right if that gives the word back.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, Final

_PLAIN: Final = "aeiou"
_ACCENTED: Final = "áéíóú"
_WITHOUT_ACCENTS: Final = str.maketrans(_ACCENTED, _PLAIN)
# The vowels of one syllable. Its group takes the accent: the strong vowel, or else the last of the weak ones.
_NUCLEUS: Final = re.compile(r"[iuü]*([aeoáéíóú])(?:[iu](?![aeoáéó]))?|[iuü]*([iu])")


class JoinedPronouns:
    def __init__(self, table: Mapping[str, Any]) -> None:
        """`table` has the pronouns that come `first` and `last`, and the patterns of the `verbs` that take them.

        With each pattern goes another form of the same verb, which tells `prueba` from a noun such as `taza`.
        """
        first, last = table["first"].split(), table["last"].split()
        pairs = [(one, other) for one in first for other in last if one != other]
        self._endings = {"".join(each): len(each) for each in (*pairs, *((one,) for one in first + last))}
        self._suffixes = tuple(self._endings)
        self._verbs = [(re.compile(pattern), witness) for pattern, witness in table["verbs"].items()]

    def include(self, small: str, accepts: Callable[[str], bool]) -> bool:
        return small.endswith(self._suffixes) and small in self._joined_again(small, accepts)

    def _joined_again(self, small: str, accepts: Callable[[str], bool]) -> Iterator[str]:
        for ending, syllables in self._endings.items():
            if not small.endswith(ending):
                continue
            stem = small.removesuffix(ending)
            # The s of the first person goes before these two: vamos + nos → vámonos.
            takes_the_s = ending.startswith(("nos", "se"))
            if takes_the_s and stem.endswith("mos"):
                continue
            lost = "s" if takes_the_s and stem.endswith("mo") else ""
            for verb in dict.fromkeys((stem.translate(_WITHOUT_ACCENTS) + lost, stem + lost)):
                if self._is_verb(verb, accepts):
                    yield _stressed(verb, syllables).removesuffix(lost) + ending

    def _is_verb(self, form: str, accepts: Callable[[str], bool]) -> bool:
        witnesses = (pattern.sub(witness, form) for pattern, witness in self._verbs if pattern.search(form))
        return accepts(form) and any(map(accepts, witnesses))


def _stressed(verb: str, added_syllables: int) -> str:
    nuclei = list(_NUCLEUS.finditer(verb))
    if not nuclei or verb != verb.translate(_WITHOUT_ACCENTS):  # envía keeps its accent
        return verb
    from_the_end = 2 if verb[-1] in f"{_PLAIN}ns" and len(nuclei) > 1 else 1
    if from_the_end + added_syllables <= 2:
        return verb
    nucleus = nuclei[-from_the_end]
    at = nucleus.start(1 if nucleus[1] else 2)
    return verb[:at] + _ACCENTED[_PLAIN.index(verb[at])] + verb[at + 1 :]
