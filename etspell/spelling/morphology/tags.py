"""The tags that grammars commonly use, in the styles of Xerox and foma, Giella, Apertium and the Leipzig rules."""

from typing import Final, NamedTuple

# feature: {plain words: tags}. A tag in small letters matches in any case; one with a capital is tried first.
_TAGS: Final = {
    "CAT": {
        "noun": "n noun nn",
        "name": "np prop propn proper",
        "verb": "v vb vrb verb vblex vbser vbhaver vbdo",
        "auxiliary": "aux vaux",
        "modal verb": "vbmod modal",
        "adjective": "a adj",
        "adverb": "adv adverb preadv",
        "pronoun": "prn pron pronoun",
        "determiner": "det predet",
        "article": "art",
        "numeral": "num numeral",
        "preposition": "pr prep",
        "postposition": "post postp po",
        "adposition": "adp",
        "conjunction": "conj cc cs cconj sconj cnjcoo cnjsub cnjadv",
        "interjection": "ij intj interj",
        "particle": "part pcle particle",
        "question particle": "ques qst",
        "abbreviation": "abbr abr",
        "acronym": "acr",
        "doubled word": "dup",
        "punctuation": "punct sent cm lpar rpar apos guio lquest clb",
    },
    "NUMBER": {"singular": "sg sing", "plural": "pl plur", "dual": "du", "either number": "sp"},
    "PERSON": {"1st person": "1 p1 1p", "2nd person": "2 p2 2p", "3rd person": "3 p3 3p"},
    "AGR": {
        "1st singular": "1sg sg1 a1sg",
        "2nd singular": "2sg sg2 a2sg",
        "3rd singular": "3sg sg3 a3sg",
        "1st plural": "1pl pl1 a1pl",
        "2nd plural": "2pl pl2 a2pl",
        "3rd plural": "3pl pl3 a3pl",
    },
    "GENDER": {
        "masculine": "m mas msc masc",
        "feminine": "f fem",
        "neuter": "nt neu neut",
        "common gender": "ut",
        "either gender": "mf mfn",
    },
    "CASE": {
        "nominative": "nom",
        "accusative": "acc",
        "genitive": "gen",
        "dative": "dat",
        "locative": "loc",
        "ablative": "abl",
        "instrumental": "ins inst instr",
        "vocative": "voc",
        "oblique": "obl",
        "ergative": "erg",
        "equative": "equ",
        "partitive": "par",
        "essive": "ess",
        "translative": "tra",
        "inessive": "ine",
        "elative": "ela",
        "illative": "ill",
        "adessive": "ade",
        "allative": "all",
        "abessive": "abe",
        "comitative": "com",
        "object": "obj",
    },
    "TENSE": {
        "present": "pres prs pri",
        "past": "past pst prt pret ifi",
        "imperfect": "pii",
        "future": "fut fti",
        "aorist": "aor",
    },
    "ASPECT": {"progressive": "prog", "perfective": "perf pfv", "imperfective": "impf ipfv", "habitual": "hab"},
    "MOOD": {
        "indicative": "Ind IND indic",
        "imperative": "imp imprt",
        "conditional": "cond cni",
        "subjunctive": "sbjv Subj subjn",
        "optative": "opt",
        "potential": "pot",
        "necessitative": "neces",
    },
    "FORM": {
        "infinitive": "inf",
        "gerund": "ger",
        "participle": "ptcp prc",
        "past participle": "pp pastpart prfprc",
        "present participle": "pprs prespart prsprc",
    },
    "VOICE": {"active": "act actv", "passive": "pass pasv pss", "causative": "caus"},
    "SENSE": {"negative": "neg"},
    "DEGREE": {"comparative": "comp cmpr", "superlative": "sup superl"},
    "TYPE": {
        "definite": "def",
        "indefinite": "ind indef",
        "personal": "pers",
        "possessive": "poss px",
        "demonstrative": "dem",
        "relative": "rel",
        "interrogative": "itg interr",
        "reflexive": "ref refl",
        "quantifying": "qnt",
        "ordinal": "ord",
        "transitive": "tv",
        "intransitive": "iv",
        "clitic": "enc clit",
        "diminutive": "dim",
        "first name": "ant",
        "surname": "cog",
        "place": "top",
        "": "sint",
    },
}


class Tag(NamedTuple):
    feature: str
    words: str


_BY_TAG: Final = {
    tag: Tag(feature, words)
    for feature, values in _TAGS.items()
    for words, tags in values.items()
    for tag in tags.split()
}


def common_tag(tag: str) -> Tag | None:
    return _BY_TAG.get(tag) or _BY_TAG.get(tag.lower())
