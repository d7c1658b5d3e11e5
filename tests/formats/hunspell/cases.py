"""Small dictionaries, one for each directive, with words that they accept and reject.

Lines of a file are separated by semicolons, and words by spaces; ␣ is a space inside a word.
"""

from typing import NamedTuple


class Case(NamedTuple):
    aff: str
    dic: str
    good: str
    wrong: str
    encoding: str = "UTF-8"


def words(text):
    return [word.replace("␣", " ") for word in text.split()]


def lines_of(text):
    return "".join(line.strip(" ") + "\n" for line in text.split(";"))


def write_pair(folder, aff, dic, encoding="UTF-8", name="sample"):
    """Write the two files, with their SET and count lines, and return the path of the .dic."""
    (folder / f"{name}.aff").write_bytes(lines_of(f"SET {encoding}; {aff}").encode(encoding))
    (folder / f"{name}.dic").write_bytes(lines_of(f"{dic.count(';') + 1}; {dic}").encode(encoding))
    return folder / f"{name}.dic"


PLURAL = "SFX S Y 1; SFX S 0 s ."

CASES = {
    "conditions and stripping": Case(
        "SFX D Y 3; SFX D y ied [^aeiou]y; SFX D 0 ed [aeiou]y; SFX D 0 d e; "
        "PFX I Y 2; PFX I 0 im [mp]; PFX I 0 in [^mp]",
        "try/D; play/D; bake/D; pure/I; valid/I",
        "try tried played baked impure invalid",
        "tryed plaied bakeed inpure imvalid ied",
    ),
    "cross product": Case(
        f"{PLURAL}; SFX G N 1; SFX G 0 ing .; PFX R Y 1; PFX R 0 re .; PFX U N 1; PFX U 0 un .",
        "load/SGRU",
        "loads loading reload reloads unload",
        "reloading unloads unloading reunload",
    ),
    "two suffixes": Case(
        f"{PLURAL}; SFX E Y 1; SFX E 0 er/SL .; SFX L Y 1; SFX L 0 ling/S .",
        "hunt/E",
        "hunter hunters hunterling",
        "hunts huntling hunterlings",
    ),
    "a second suffix reaches into the stem": Case(
        "SFX A Y 1; SFX A 0 a/B .; SFX B Y 2; SFX B ka ce ka; SFX B 0 m [^k]a",
        "ruk/A; vod/A",
        "ruka ruce voda vodam",
        "rukam voce rukce",
    ),
    "a suffix brings a prefix": Case(
        f"{PLURAL}; PFX U Y 1; PFX U 0 un .; SFX A Y 1; SFX A 0 able/US .",
        "read/A",
        "readable unreadable unreadables",
        "unread unreads",
    ),
    "a prefix brings a suffix": Case(
        f"{PLURAL}; PFX K Y 1; PFX K 0 kilo/S .", "watt/K", "watt kilowatt kilowatts", "watts"
    ),
    "a prefix's condition sees the suffix": Case(
        "FULLSTRIP; PFX N Y 1; PFX N 0 n' [aeê]; SFX V Y 3; SFX V être est être; SFX V être suis être; SFX V re es re",
        "être/NV",
        "est suis êtes n'est n'être n'êtes",
        "n'suis n'",
    ),
    "no stem is stripped whole without FULLSTRIP": Case(
        "SFX P Y 1; SFX P go went go", "go/P; forgo/P", "go forwent", "went"
    ),
    "COMPLEXPREFIXES": Case(
        f"COMPLEXPREFIXES; {PLURAL}; PFX A Y 1; PFX A 0 re/B [^r]; PFX B Y 1; PFX B r unr r",
        "do/AS; run/A; McDo/A",
        "do redo unredo unredos dos Redo UNREDO MCDO",
        "undo reundo rerun reredo Mcdo",
    ),
    "COMPLEXPREFIXES in compounds": Case(
        f"COMPLEXPREFIXES; COMPOUNDFLAG C; KEEPCASE K; {PLURAL}",
        "sun/C; day/C; ohm/K",
        "sunday daysun ohm",
        "sundy Ohm",
    ),
    "CIRCUMFIX": Case(
        "CIRCUMFIX X; PFX G Y 1; PFX G 0 ge/X .; SFX T Y 2; SFX T en t/GX en; SFX T en st en",
        "lachen/T",
        "lachen lachst gelacht",
        "lacht gelachen gelachst",
    ),
    "NEEDAFFIX": Case(
        f"NEEDAFFIX N; {PLURAL}; SFX I Y 1; SFX I 0 ic/NS .",
        "scissor/NS; glass/N; glass; phys/NI",
        "scissors glass physics",
        "scissor phys physic",
    ),
    "FORBIDDENWORD": Case(
        f"FORBIDDENWORD F; COMPOUNDFLAG C; {PLURAL}",
        "sheep/SC; sheeps/F; dog/SC; dogsheep/FS; ijs; Ijs/F; dog-ijs/F",
        "sheep sheepdog sheepdogs ijs ijs-dog",
        "sheeps Sheeps SHEEPS dogsheep dogsheeps Ijs dog-ijs",
    ),
    "a listed word overrules a forbidden inflection": Case(
        f"FORBIDDENWORD F; {PLURAL}", "new/FS; news", "news News", "new"
    ),
    "KEEPCASE": Case(f"KEEPCASE K; {PLURAL}", "ohm/KS; Hz/K; amp", "ohm ohms Hz Amp AMP", "Ohm OHMS HZ hz"),
    "letter case": Case(
        "SFX M Y 1; SFX M 0 's .; PFX L Y 1; PFX L 0 l' .",
        "word; Paris; NATO/M; eBay/M; Europe/L",
        "Word WORD PARIS NATO's NATO'S EBAY EBAY'S l'Europe L'EUROPE",
        "wORD woRd paris Nato Nato's nato Ebay ebay l'europe",
    ),
    "Turkish case": Case("LANG tr_TR", "ılık; kirli", "Ilık ILIK KİRLİ", "İlık KIRLI"),
    "CHECKSHARPS": Case(
        "CHECKSHARPS; KEEPCASE K",
        "Straße; Schlossstraße; groß/K",
        "STRASSE STRAßE SCHLOSSSTRASSE Groß GROSS",
        "Strasse GROß gross",
    ),
    "WARN": Case("WARN W", "wich/W", "wich", "wick"),
    "FORBIDWARN": Case(f"WARN W; FORBIDWARN; {PLURAL}", "wich/WS; witch", "witch", "wich wichs Wich"),
    "NOSUGGEST and SUBSTANDARD": Case("NOSUGGEST N; SUBSTANDARD B", "darn/N; aint/B", "darn aint", "darns"),
    "numbers": Case("", "one", "7 1,000 3.14 1914-18 12.", "1..2 1,-2 7th"),
    "dots": Case("", "etc.; end; Prof.", "etc. Etc. ETC. end. end... Prof. PROF.", "etc Prof prof. e.nd"),
    "slashes and spaces": Case(
        PLURAL, "and\\/or; km\\/h/S; /; ice cream/S po:noun", "and/or km/hs / ice␣cream ice␣creams", "and km ice"
    ),
    "default breaks": Case("", "well; known", "well-known -well known- well-known-well", "well-nown well_known"),
    "BREAK": Case(
        "BREAK 3; BREAK ·; BREAK ^'; BREAK -ish$",
        "red; blue; x·y",
        "red·blue 'red blue-ish x·y·red",
        "red-blue red' ·red red·x",
    ),
    "no breaks": Case("BREAK 0", "well; known", "well", "well-known well-"),
    "IGNORE": Case("IGNORE ʹ|; SFX S Y 1; SFX S 0 |s .", "syl|la|ble/S", "syllable syʹllables", "sylable"),
    "ICONV and OCONV": Case(
        "ICONV 3; ICONV ij ĳ; ICONV IJ Ĳ; ICONV iji X; OCONV 1; OCONV ĳ ij", "ĳs; fX", "ijs IJs fiji", "Ijs"
    ),
    "ICONV of a ligature": Case("ICONV 1; ICONV ﬅ ft", "rest; soft", "rest soft", "sost"),
    "ICONV to other letters": Case("ICONV 2; ICONV v u; ICONV _j i", "uia; via; iam; eius", "via uia jam", "ejus"),
    "ICONV to another apostrophe": Case("ICONV 1; ICONV ' ’", "o’clock", "o'clock o’clock", "oclock"),
    "a suffix that starts with a joiner": Case(
        "SFX P Y 1; SFX P 0 \u200cها .", "کتاب/P", "کتاب کتاب\u200cها", "کتابها"
    ),
    "ICONV of a joiner": Case(
        "IGNORE ~; ICONV 2; ICONV \u200c ~; ICONV र्\u200cय र्\u200cय", "कम; सूर्\u200cय", "क\u200cम सूर्\u200cय", "सूर्य"
    ),
    "a prefix and a suffix bring each other": Case(
        "PFX E Y 1; PFX E 0 en/N .; SFX N Y 1; SFX N 0 en/E .", "light", "light enlighten", "enlight lighten"
    ),
    "long flags": Case(
        "FLAG long; SFX Aa Y 1; SFX Aa 0 er/Ab .; SFX Ab Y 1; SFX Ab 0 s .", "mix/Aa; fix/aAbA", "mixers", "mixs fixer"
    ),
    "numbered flags": Case(
        "FLAG num; SFX 1 Y 1; SFX 1 0 er/64000 .; SFX 64000 Y 1; SFX 64000 0 s .; SFX 11 Y 1; SFX 11 0 ed .",
        "mix/1; fix/11,64000",
        "mixers fixed fixs",
        "mixed fixer",
    ),
    "Unicode flags": Case(
        "FLAG UTF-8; SFX é Y 1; SFX é 0 er .; SFX è Y 1; SFX è 0 ed .", "mix/é; fix/è", "mixer fixed", "mixed fixer"
    ),
    "aliases": Case(
        f"AF 2; AF E; AF S; AM 2; AM po:verb; AM ds:er; {PLURAL}; SFX E Y 1; SFX E 0 er/2 . 2",
        "mix/1\t1; cup/2",
        "mixer mixers cups",
        "mixs cuper",
    ),
    "an 8-bit encoding": Case(
        "SFX ø Y 1; SFX ø e ør [^å]e", "blå; frise/ø; tåe/ø", "blå BLÅ frisør", "bla tåør", "ISO8859-1"
    ),
    "a Cyrillic encoding": Case("SFX A Y 1; SFX A а ы а", "вода/A", "воды ВОДЫ", "водаы", "KOI8-R"),
    "COMPOUNDFLAG and COMPOUNDMIN": Case(
        "COMPOUNDFLAG C", "sun/C; day/C; ox/C; moon", "sunday daysunday Sunday", "oxday dayox moonday sunDay"
    ),
    "positions in a compound": Case(
        "COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E",
        "head/B; body/M; tail/E",
        "headtail headbodytail headbodybodytail",
        "tailhead headbody bodytail headheadtail headtailtail",
    ),
    "affixes in a compound": Case(
        f"COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; {PLURAL}; SFX L Y 1; SFX L 0 en/P .; PFX U Y 1; PFX U 0 un .",
        "gold/CSLU; fish/CSU",
        "goldfishs ungoldfish goldenfish",
        "goldsfish goldunfish",
    ),
    "ONLYINCOMPOUND": Case(
        "COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; ONLYINCOMPOUND O; SFX L Y 1; SFX L 0 s/OP .",
        "sport/CL; man/C; cran/CO",
        "sportsman cranman mancran",
        "sports mansports cran",
    ),
    "COMPOUNDFORBIDFLAG": Case(
        "COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; COMPOUNDFORBIDFLAG X; SFX A Y 1; SFX A 0 er/P .; "
        "SFX B Y 1; SFX B 0 ed/PX .",
        "paint/CAB; print/CA; printer/X; box/C",
        "painterbox painted printer boxprinter",
        "paintedbox printerbox boxprinterbox",
    ),
    "COMPOUNDFORBIDFLAG under a second suffix": Case(
        f"COMPOUNDFLAG C; COMPOUNDFORBIDFLAG X; {PLURAL}; SFX A Y 1; SFX A 0 er/S .; SFX B Y 1; SFX B 0 ing/SX .",
        "paint/CAB; box/C",
        "paintings boxpainters",
        "boxpaintings",
    ),
    "one suffix inside a compound": Case(
        f"COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; {PLURAL}; SFX A Y 1; SFX A 0 er/PS .",
        "paint/CA; box/C",
        "painterbox boxpainters",
        "paintersbox",
    ),
    "COMPOUNDMORESUFFIXES": Case(
        f"COMPOUNDFLAG C; COMPOUNDMORESUFFIXES; COMPOUNDPERMITFLAG P; {PLURAL}; SFX A Y 1; SFX A 0 er/PS .",
        "paint/CA; box/C",
        "paintersbox",
        "paintsbox",
    ),
    "COMPOUNDWORDMAX and COMPOUNDROOT": Case(
        "COMPOUNDFLAG C; COMPOUNDWORDMAX 3; COMPOUNDROOT R",
        "sun/C; day/C; teapot/CR",
        "sundaysun teapotday",
        "sundaysunday teapotdaysun sundayteapot",
    ),
    "COMPOUNDSYLLABLE": Case(
        f"LANG hu_HU; COMPOUNDFLAG C; COMPOUNDWORDMAX 2; COMPOUNDSYLLABLE 4 aeiou; {PLURAL}; SFX E Y 1; SFX E 0 era .",
        "sun/CE; pasta/C",
        "pastapasta sunpastasun sunpastasunera",
        "pastasunpasta sunsunsunsunsun",
    ),
    "CHECKCOMPOUNDDUP": Case(
        f"COMPOUNDFLAG C; CHECKCOMPOUNDDUP; {PLURAL}",
        "sun/CS; day/C",
        "sunday sundaysun sunsunday",
        "sunsun sunsuns daysunsun",
    ),
    "CHECKCOMPOUNDCASE": Case(
        "COMPOUNDFLAG C; CHECKCOMPOUNDCASE", "sun/C; Day/C; DNA/C; DNA-/C", "Daysun DNA-sun", "sunDay DNAsun"
    ),
    "CHECKCOMPOUNDTRIPLE": Case(
        "COMPOUNDFLAG C; CHECKCOMPOUNDTRIPLE", "bell/C; lamp/C; eel/C; tie/C", "eellamp lampbell", "belllamp tieeel"
    ),
    "SIMPLIFIEDTRIPLE": Case(
        f"COMPOUNDFLAG C; CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE; {PLURAL}",
        "bell/C; lamp/CS; eel/C",
        "bellamp bellamps eelbellamp bellampeel",
        "belllamp eelamp belamp",
    ),
    "CHECKCOMPOUNDREP": Case(
        f"COMPOUNDFLAG C; CHECKCOMPOUNDREP; REP 1; REP ou o; {PLURAL}",
        "car/C; pout/CS; carpot/S",
        "poutcar carpot",
        "carpout carpouts carpoutcar poutcarpout",
    ),
    "a listed phrase is not a compound": Case(
        f"COMPOUNDFLAG C; {PLURAL}", "ice/C; cream/CS; ice cream/S", "creamice", "icecream icecreams"
    ),
    "another split is tried": Case(
        "COMPOUNDFLAG C; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN r s",
        "car/C; slot/C; cars/C; lot/C; seat/C",
        "carslot",
        "carseat",
    ),
    "CHECKCOMPOUNDPATTERN with flags": Case(
        "COMPOUNDFLAG C; CHECKCOMPOUNDPATTERN 2; CHECKCOMPOUNDPATTERN /X /Y; CHECKCOMPOUNDPATTERN a/X e.g",
        "tea/CX; sea/C; pot/CY; egg/C; eel/C",
        "seapot pottea seaegg teaeel",
        "teapot teaegg seateapot teapotsea",
    ),
    "CHECKCOMPOUNDPATTERN on bare stems": Case(
        "COMPOUNDFLAG C; COMPOUNDPERMITFLAG P; SFX L Y 1; SFX L 0 s/P .; "
        "CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN 0/L /C",
        "sport/CL; man/C",
        "sportsman mansport",
        "sportman",
    ),
    "CHECKCOMPOUNDPATTERN with a replacement": Case(
        "COMPOUNDFLAG C; COMPOUNDMIN 1; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN a/X i/Y e",
        "maha/CX; raja/C; indra/CY; isha/C",
        "mahendra rajaindra mahaisha",
        "mahaindra rajendra mahesha",
    ),
    "FORCEUCASE": Case(
        "COMPOUNDFLAG C; FORCEUCASE U",
        "mill/C; street/CU",
        "Millstreet MILLSTREET streetmill millstreetmill",
        "millstreet millmillstreet",
    ),
    "COMPOUNDRULE": Case(
        f"COMPOUNDMIN 1; COMPOUNDRULE 2; COMPOUNDRULE n*u; COMPOUNDRULE ab?c; {PLURAL}",
        "1/n; 2/n; kg/uS; x/aS; y/b; z/c",
        "1kg 121kg 2kgs xz xyz",
        "kg1 1kgkg xy yz xyyz xsz 1z",
    ),
    "COMPOUNDRULE with long flags": Case(
        "FLAG long; COMPOUNDRULE 1; COMPOUNDRULE (Te)(An)?(On)*",
        "twenty/Te; and/An; one/On",
        "twentyone twentyandone twentyand twentyoneone",
        "onetwenty andone",
    ),
    "COMPOUNDRULE with numbered flags": Case(
        "FLAG num; COMPOUNDRULE 1; COMPOUNDRULE (10)*(200)", "very/10; big/200", "verybig veryverybig", "bigvery"
    ),
}
