"""Tells legacy code pages apart, by the words that a dictionary accepts and by the letters of languages.

Each reading of a sample gets a log-likelihood under the language that suits it best. Turkish read as
Windows-1252 has ý, þ and ð beside ü and ç, which no one language explains.
"""

import math
import re
from collections import Counter
from collections.abc import Callable
from typing import Final

_WESTERN: Final = (
    "éèàêçôîùûâëïœ", "üäöß", "óíáéñúü", "ãçéáíóêõúàâô", "àèùòéì", "äåöé", "åøæé", "ëéïèöü", "áðíþæéóöúý", "éàóíèçòúïü",
)  # fmt: skip
_TURKISH: Final = ("ıüşçğöİâîû",)
_CENTRAL: Final = ("łęążóśćńź", "íáěéřýčžšůúňťď", "áíéýčžšľúťóňôäďĺŕ", "éáöóőüíúű", "čšžćđ", "ăîşţâ")
_BALTIC: Final = ("šėųįžąūčę", "āēīšūņļžķģč", "äõüöšž")
_CYRILLIC: Final = (
    "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё",
    "оаниівтерскдлумпязьбгчхцїйжюшєщфґ",
    "аоеинтрсвлкдпмзъягубчцжјшхфщйљњћђ",
)
_GREEK: Final = ("αοετνιρσκπμυηςλίόάέδγωήχύθφώβξζψϊ",)

# In order of preference, which settles ties.
_LANGUAGES: Final = {
    "cp1252": _WESTERN,
    "cp1254": _TURKISH,
    "cp1250": _CENTRAL,
    "cp1251": _CYRILLIC,
    "iso8859-15": _WESTERN,
    "iso8859-2": _CENTRAL,
    "cp1253": _GREEK,
    "iso8859-7": _GREEK,
    "koi8-r": _CYRILLIC,
    "koi8-u": _CYRILLIC,
    "cp1257": _BALTIC,
    "cp1255": ("יוהלארתבמשנעםדקחפסכגטצןזךףץ",),
    "cp1256": ("اليمونرتبةعدسفهكقأحجشطصىخإزثضذغئءظآؤ",),
    "mac-roman": _WESTERN,
    "cp850": _WESTERN,
    "cp857": _TURKISH,
    "cp866": _CYRILLIC,
    "iso8859-5": _CYRILLIC,
    "iso8859-1": _WESTERN,  # holds any byte
}
# Any text in these has some of its commonest characters, which other bytes give only by rare chance.
_DOUBLE_BYTE: Final = {
    "cp932": "のにはをたがでてとしれいかなすまるこ、。",
    "gb18030": "的一是不了在人有我他这个们中来上大为和，。",
    "cp950": "的一是不了在人有我他這個們中來上大為和，。",
    "cp949": "이다는의에을를은가고하한지기로서니사도있",
}
_WORD: Final = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z']{0,40}+[\x80-\xff][A-Za-z'\x80-\xff]*+")
_ASCII: Final = bytes(range(128))
_PUNCTUATION: Final = "’‘“”„–—…«»\u00a0€£°©®™§•¿¡·×½±²\u00ad"
_INSIDE_WORDS: Final = "’–—…\u00a0·\u00ad"
_SAMPLE_WORDS: Final = 300
_SAMPLE_STRETCHES: Final = 16
_STRETCH_BYTES: Final = 32 * 1024

# Log-likelihoods.
_SIGN: Final = -3.5
_STRANGE: Final = -9.0
_ACCEPTED: Final = 15.0
_PER_RANK: Final = -0.3
_UNACCENTED_SCRIPT: Final = 1.5


def likeliest_code_page(data: bytes, accepts: Callable[[str], bool] | None) -> str:
    """An encoding that reads all of `data`, and gives the same bytes back."""
    for codec, commonest in _DOUBLE_BYTE.items():
        if _is_rich_in(commonest, data[:_STRETCH_BYTES].decode(codec, "ignore")) and _round_trips(data, codec):
            return codec
    high = data.translate(None, _ASCII)
    used = bytes(byte for byte in range(128, 256) if byte in high)
    sample = _sample(data)
    scores = {}
    readings = set()
    for rank, (codec, languages) in enumerate(_LANGUAGES.items()):
        reading = used.decode(codec, "replace")
        if "\ufffd" in reading or (reading, languages) in readings:
            continue
        readings.add((reading, languages))
        words = [word.decode(codec) for word in sample]
        scores[codec] = rank * _PER_RANK + _letter_score(words, languages) + sum(map(_shape_score, words))
        if accepts is not None:
            bare = (word.strip(_PUNCTUATION + "'") for word in words)
            scores[codec] += _ACCEPTED * sum(_is_testable(word) and accepts(word) for word in bare)
    return max(scores, key=scores.__getitem__)


def _is_rich_in(commonest: str, text: str) -> bool:
    counts = [count for count in map(text.count, commonest) if count]
    return len(counts) >= 3 and 10 * sum(counts) >= len(text) - len(text.encode("ascii", "ignore"))


def _round_trips(data: bytes, codec: str) -> bool:
    return data.decode(codec, "ignore").encode(codec, "ignore") == data


def _sample(data: bytes) -> list[bytes]:
    """Distinct words with a byte past ASCII, from all over the file: a word list is sorted."""
    marked = data.translate(bytes(128) + b"\1" * 128)
    step = max(_STRETCH_BYTES, len(data) // _SAMPLE_STRETCHES)
    words: dict[bytes, None] = {}
    position = marked.find(1)
    while position >= 0:
        found = _WORD.findall(data, max(0, position - 40), position + _STRETCH_BYTES)
        words.update(dict.fromkeys(word[:80] for word in found))
        position = marked.find(1, position + step)
    return list(words)[:: len(words) // _SAMPLE_WORDS + 1]


def _is_testable(word: str) -> bool:
    return len(word) > 1 and not word.isascii() and word.replace("’", "").replace("'", "").isalpha()


def _letter_score(words: list[str], languages: tuple[str, ...]) -> float:
    counts = Counter(character for word in words for character in word if not character.isascii())
    return max(
        sum(count * _likelihood(character, letters) for character, count in counts.items()) for letters in languages
    )


def _likelihood(character: str, letters: str) -> float:
    """Letters are listed from the commonest, and follow Zipf's law, roughly."""
    rank = letters.find(character if character in letters else character.lower())
    if rank < 0:
        return _SIGN if character in _PUNCTUATION else _STRANGE
    return -math.log((rank + 3) * math.log((len(letters) + 2.5) / 2.5))


def _shape_score(word: str) -> float:
    """Wrong readings put capitals and signs inside words, mix scripts, or give words of accented letters only."""
    score = 0.0
    for index in range(1, len(word)):
        before, character = word[index - 1], word[index]
        if before.isascii() and character.isascii():
            continue
        if before.isalpha() and character.isalpha():
            is_mixed = (before < "\u0370") != (character < "\u0370")
            score += _STRANGE * (is_mixed + (before.islower() and character.isupper()))
            if not before.isascii() and not character.isascii():
                score += _UNACCENTED_SCRIPT if character >= "\u0370" else -_UNACCENTED_SCRIPT
        elif before.isalpha() and word[index + 1 : index + 2].isalpha() and character not in _INSIDE_WORDS + "'":
            score += _STRANGE
    return score
