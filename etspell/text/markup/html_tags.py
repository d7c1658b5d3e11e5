"""What each of HTML's tags means for the prose around it."""

import re
from typing import Final

from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT

_STYLES: Final = "a abbr b bdi bdo big cite dfn em font i mark nobr small span strong time u wbr"
_BLOCKS: Final = """address article aside blockquote body button caption center dd details div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html label legend li main nav ol option p section
    select summary table tbody td textarea tfoot th thead title tr ul"""
_ROLES: Final = dict.fromkeys(_STYLES.split(), TRANSPARENT) | dict.fromkeys(_BLOCKS.split(), SENTENCE_BREAK)
_NAME: Final = re.compile(r"</?([\w:-]++)")
# Style sheets set such neighbours apart, as the items of a menu: <a>Home</a><a>About</a>.
_ITEMS: Final = re.compile(r"(?i)</(?:a|span)\s*+><(?:a|span)[\s>]")
RAISED_ORDINAL: Final = r"(?<=\d)<sup>(?i:st|nd|rd|th|e|er|re|de|ste|ème|o|a)</sup>"
CODE_ELEMENTS: Final = ("script", "style", "pre", "code", "kbd", "samp", "tt", "var", "math", "svg")


def is_block(name: str) -> bool:
    return _ROLES.get(name.lower()) == SENTENCE_BREAK


def role_of_tag(line: str, start: int) -> str:
    """Return the role of the opening or closing tag that starts there. Unknown tags and pictures are placeholders."""
    name = _NAME.match(line, start)
    if name is None or _ITEMS.match(line, start):
        return PLACEHOLDER
    return _ROLES.get(name[1].lower(), PLACEHOLDER)
