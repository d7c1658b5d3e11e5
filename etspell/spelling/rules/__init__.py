"""Chooses the rules for a dictionary, and imports only those."""

from etspell.automata import Dictionary, DictionaryError
from etspell.spelling.rules.plain import Rules


def rules_for(dictionary: Dictionary) -> Rules:
    kind = dictionary.info.get("rules", {}).get("kind")
    if kind is None:
        return Rules(dictionary)
    if kind == "affix":
        from etspell.spelling.rules.hunspell import AffixRules

        return AffixRules(dictionary)
    if kind == "voikko":
        from etspell.spelling.rules.voikko import VoikkoRules

        return VoikkoRules(dictionary)
    raise DictionaryError(f"its rules are of an unknown kind, {kind!r}; upgrade etspell or compile it again")
