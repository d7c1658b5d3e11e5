"""Dictionary names: `en-us`, `en_US.UTF-8`, `en` and `English` all find `en_US`."""

import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from etspell.library.language_names import HOME_REGIONS, LANGUAGES, REGIONS

_TAG: Final = re.compile(r"([a-z]{2,3})(?:[-_](latn|cyrl))?(?:[-_]([a-z]{2}|\d{3})(?:[-_ ](.+))?)?", re.I | re.A)
_SYNONYMS: Final = {"no": "nb", "iw": "he", "norwegian": "nb"} | {name.lower(): c for c, name in LANGUAGES.items()}
# Regions whose spelling is nearer to that of another region than to the language's home.
_NEIGHBOURS: Final = {
    "en_GB": ("AU", "BW", "CA", "DK", "GH", "HK", "IE", "IN", "MT", "NG", "NZ", "SG", "ZA", "ZM", "ZW"),
    "de_CH": ("LI",),
}


class Tag(NamedTuple):
    """`de_DE_frami` is the language `de`, the region `DE` and the variant `frami`."""

    language: str
    region: str = ""
    variant: str = ""

    @property
    def code(self) -> str:
        return f"{self.language}_{self.region}" if self.region else self.language

    @property
    def is_home(self) -> bool:
        return self.region == HOME_REGIONS.get(self.language)


def parse(name: str) -> Tag | None:
    """Return the parts of a name that stands for a language."""
    match = _TAG.fullmatch(name)
    if match is None:
        return None
    language, script, region, variant = match.groups("")
    language = _SYNONYMS.get(language.lower(), language.lower())
    if language not in LANGUAGES and not region.isupper():
        return None
    if variant and not region.isupper() and region.upper() not in REGIONS:  # lo-oo-ressources-fr is not Lao
        return None
    return Tag(language, region.upper(), " ".join(filter(None, (script, variant))))


def meant_by(wanted: str) -> Tag | None:
    """Like `parse`, but also for `German` and for a locale such as `de_DE.UTF-8@euro`."""
    folded = _fold(wanted)
    return parse(_SYNONYMS.get(folded, re.sub(r"(\.(utf|iso|cp|koi)\w*)?(@\w+)?$", "", folded)))


def language_of(name: str) -> str:
    """Return `de_DE` for `de_DE_frami`, `en` for `american-english-huge`, and nothing for `medical terms`."""
    if tag := parse(name):
        return tag.code
    named = {_SYNONYMS[word] for word in re.findall(r"[a-z]{4,}", name.lower()) if word in _SYNONYMS}
    return named.pop() if len(named) == 1 else ""


def main_locale(locales: Sequence[str]) -> str:
    """Return the name for a dictionary that serves several locales: `fr_FR` for fr-BE, fr-FR and fr."""
    tags = {locale.replace("-", "_"): tag for locale in locales if (tag := parse(locale))}
    return min(
        tags, key=lambda name: (not tags[name].is_home, bool(tags[name].variant), not tags[name].region), default=""
    )


def title(name: str) -> str:
    """Return `English (United States)` for `en_US`, and a name that is no language's as it is."""
    tag = parse(name)
    if tag is None or tag.language not in LANGUAGES:
        return name
    details = ", ".join(filter(None, (REGIONS.get(tag.region, tag.region), tag.variant)))
    return f"{LANGUAGES[tag.language]} ({details})" if details else LANGUAGES[tag.language]


def match(wanted: str, known: Sequence[str], *, any_region: bool = False) -> str | None:
    """Return the known name that `wanted` means. With `any_region`, `de_AT` settles for `de_DE`."""
    folded = _fold(wanted)
    for name in known:
        if folded in (_fold(name), _fold(title(name))):
            return name
    tag = meant_by(wanted)
    if tag is None or tag.variant:
        return None
    same_language = {name: other for name in known if (other := parse(name)) and other.language == tag.language}
    if tag.region and not any_region:
        same_language = {name: other for name, other in same_language.items() if other.region in (tag.region, "")}
    return min(same_language, key=lambda name: _remoteness(tag, same_language[name]), default=None)


def _remoteness(wanted: Tag, other: Tag) -> tuple[bool, ...]:
    neighbour = wanted.region in _NEIGHBOURS.get(other.code, ())
    return other.region != wanted.region, not neighbour, not other.is_home, bool(other.variant)


def _fold(name: str) -> str:
    return name.strip().lower().replace("-", "_")
