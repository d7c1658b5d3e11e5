"""Random dictionaries over three letters, so small that every short string can be put to Hunspell and to us."""

import random
from itertools import product

LETTERS = "abé"

# For each directive: its flag, and whether stems and affixes carry it.
_FLAGS = {
    "NEEDAFFIX": ("n", True, True),
    "CIRCUMFIX": ("x", False, True),
    "FORBIDDENWORD": ("f", True, False),
    "KEEPCASE": ("k", True, False),
    "ONLYINCOMPOUND": ("o", True, True),
    "COMPOUNDFLAG": ("c", True, True),
    "COMPOUNDBEGIN": ("b", True, True),
    "COMPOUNDMIDDLE": ("m", True, True),
    "COMPOUNDEND": ("e", True, True),
    "COMPOUNDPERMITFLAG": ("p", False, True),
    "COMPOUNDFORBIDFLAG": ("z", True, True),
    "COMPOUNDROOT": ("r", True, False),
    "FORCEUCASE": ("u", True, False),
}
_COMMON = "cbmep"
_CONDITIONS = (".", ".", ".", "a", "[^a]", "[ab]", "ba", "[bé]a")
# What prefixes and suffixes may name in their continuations. Hunspell drops some words that have all kinds at once.
_CONTINUATIONS = ({"PFX": "STU", "SFX": "STU"}, {"PFX": "", "SFX": "PQSTU"}, {"PFX": "STU", "SFX": "PQ"})
_LINES = {
    "COMPOUNDWORDMAX": "COMPOUNDWORDMAX 3",
    "COMPOUNDRULE": "COMPOUNDRULE 2; COMPOUNDRULE 1*2; COMPOUNDRULE 23?1",
    "CHECKCOMPOUNDREP": "CHECKCOMPOUNDREP; REP 2; REP ab b; REP é a",
    "CHECKCOMPOUNDPATTERN": "CHECKCOMPOUNDPATTERN 3; CHECKCOMPOUNDPATTERN a b; CHECKCOMPOUNDPATTERN /4 /5; "
    "CHECKCOMPOUNDPATTERN b/5 é",
    "SIMPLIFIEDTRIPLE": "CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE",
}
_STEM_FLAGS = {"COMPOUNDRULE": "123", "CHECKCOMPOUNDPATTERN": "45"}


def all_strings(longest):
    return ["".join(letters) for length in range(1, longest + 1) for letters in product(LETTERS, repeat=length)]


def random_pair(seed, directives):
    """Return an .aff and a .dic in the notation of `cases`. "capitals" and "homonyms" count as directives too."""
    rng = random.Random(seed)
    flags = [_FLAGS[name] for name in directives if name in _FLAGS]
    of_stems = "".join(flag for flag, on_stems, _ in flags if on_stems)
    of_stems += "".join(_STEM_FLAGS.get(name, "") for name in directives)
    of_affixes = "".join(flag for flag, _, on_affixes in flags if on_affixes)
    lines = [f"COMPOUNDMIN {rng.choice((1, 2, 2))}"]
    lines += [f"{name} {_FLAGS[name][0]}" if name in _FLAGS else _LINES.get(name, name) for name in directives]
    continuations = rng.choice(_CONTINUATIONS)
    for kind, flag in (("PFX", "P"), ("PFX", "Q"), ("SFX", "S"), ("SFX", "T"), ("SFX", "U")):
        lines.append(f"{kind} {flag} {rng.choice('YYYN')} 2")
        lines += [_rule(rng, kind, flag, continuations[kind], of_affixes) for _ in range(2)]
    stems = [_text(rng, 1, 4) for _ in range(7)]
    if "capitals" in directives:
        stems = [rng.choice((stem, stem, stem.capitalize(), stem.upper(), stem[:-1] + "B")) for stem in stems]
    stems = stems + rng.sample(stems, 2) if "homonyms" in directives else list(dict.fromkeys(stems))
    entries = [f"{stem}/{_some(rng, 'PQSTU', 0.35)}{_special(rng, of_stems, 0.6)}".rstrip("/") for stem in stems]
    return "; ".join(line for line in lines if not line.islower()), "; ".join(entries)


def _rule(rng, kind, flag, continued, special):
    strip = rng.choice(("", "", "", *LETTERS))
    continuation = _some(rng, continued, 0.15) + _special(rng, special, 0.35)
    text = f"{_text(rng, 0, 2) or 0}/{continuation}".rstrip("/")
    condition = strip or rng.choice(_CONDITIONS)
    return f"{kind} {flag} {strip or 0} {text} {condition}"


def _text(rng, shortest, longest):
    return "".join(rng.choices(LETTERS, k=rng.randint(shortest, longest)))


def _some(rng, flags, chance):
    return "".join(flag for flag in flags if rng.random() < chance)


def _special(rng, flags, chance):
    return "".join(flag for flag in flags if rng.random() < (chance if flag in _COMMON else chance / 2.5))
