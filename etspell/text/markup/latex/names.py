"""Which of LaTeX's commands and environments hold something other than prose."""

import re
from typing import Final

from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT

ALL: Final = 7

FONT_SWITCHES: Final = "em|bf|it|sl|sc|sf|rm|(?:bf|md)series|(?:it|sl|sc|up)shape|(?:rm|sf)family"
_FONTS: Final = re.compile(r"emph|text(?:bf|it|sl|sc|sf|rm|up|md|normal)|underline|uline|alert|hl|mbox")
_DIVISIONS: Final = re.compile(
    r"(?:sub)*(?:section|paragraph)|chapter|part|(?:sub|frame)?title|author|caption|item|par|end|hline"
)


def _each(value: int, names: str) -> dict[str, int]:
    return dict.fromkeys(names.split(), value)


# How many arguments in braces to skip. Arguments in square brackets before or between them go too.
_KEY_ARGUMENTS: Final = {
    **_each(
        1,
        """documentclass documentstyle usepackage RequirePackage LoadClass ProvidesPackage ProvidesClass label
        input include includeonly subfile includegraphics includepdf includesvg graphicspath lstinputlisting
        verbatiminput bibliography bibliographystyle addbibresource bibitem url href nolinkurl path email doi
        texttt code ensuremath pagestyle thispagestyle pagenumbering color textcolor colorbox pagecolor rowcolor
        cellcolor hspace vspace addvspace enlargethispage linespread newcounter stepcounter refstepcounter value
        arabic roman Roman alph Alph selectlanguage foreignlanguage setmainlanguage fontfamily fontseries fontshape
        setmainfont setsansfont setmonofont usetheme usecolortheme usetikzlibrary theoremstyle newtheorem geometry
        hyphenation index gls Gls glspl Glspl acrshort acrlong acrfull ac acs acl acp si unit num ang ce cline
        cmidrule parbox raisebox scalebox rotatebox hyperlink hypertarget newlength newglossaryentry tikz end
        textlang foreignquote foreignblockquote foreigntextquote hyphenquote setdefaultlanguage setotherlanguage
        setotherlanguages babelprovide
        mathrm mathbf mathit mathcal mathbb mathsf operatorname pgfimage DocInclude ProvidesFile NeedsTeXFormat
        pkg package cls env cs cmd file filename option hologo marg oarg verbatimfont lstdefinestyle orcid""",
    ),
    **_each(
        2,
        """newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator setlength addtolength
        setcounter addtocounter numberwithin counterwithin rule fontsize resizebox multicolumn multirow fcolorbox
        SI qty inputminted import subimport colorlet addcontentsline crefrange Crefrange newacronym newcolumntype
        setbeamercolor setbeamerfont setbeamertemplate PassOptionsToPackage""",
    ),
    **_each(
        3,
        """newenvironment renewenvironment definecolor NewDocumentCommand RenewDocumentCommand
        DeclarePairedDelimiter SIrange qtyrange""",
    ),
    **_each(4, "usefont SetMathAlphabet"),
    **_each(ALL, "DeclareFontFamily DeclareFontShape DeclareFixedFont DeclareMathAlphabet DeclareSymbolFont"),
    **_each(ALL, "newfontfamily newfontface setkomafont addtokomafont makepagestyle copypagestyle aliaspagestyle"),
    **_each(ALL, "cites parencites textcites autocites footcites titleformat titlespacing NewDocumentEnvironment"),
    **_each(0, "hyperref printbibliography makebox framebox linebreak pagebreak toprule midrule bottomrule"),
    **_each(0, "tableofcontents pdfbookmark fancyhead fancyfoot fancyhf"),
}
_KEYED_FAMILY: Final = re.compile(
    r"""[Cc]ite | (?:ref|set|setup|theme|counter|library)$ | (?<!^[xyz])[Ll]abel$
    | (?<!display)(?<!text)(?<!script)[Ss]tyle$ | ^(?:set|use|new|add|default|babel).*[Ff]ont | ^font""",
    re.VERBOSE,
)

# In the preamble these are prose; the arguments of any other command there are settings.
PROSE_COMMANDS: Final = re.compile(
    r"(?:sub|short)?title|author|date|thanks|institute|affiliation|keywords|caption|footnote|emph|text[a-z]{2}"
    r"|(?:sub)*(?:section|paragraph)|chapter|part|item"
)

_MATHS: Final = """equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray split
    aligned cases array matrix pmatrix bmatrix vmatrix tikzpicture tikzcd circuitikz pspicture picture axis
    algorithmic"""
_VERBATIM: Final = "verbatim Verbatim BVerbatim LVerbatim lstlisting minted alltt comment filecontents pycode code"

# What ends each stretch that is skipped whole. A state names one by its index.
CLOSERS: Final = (
    r"\\\)",
    r"\\\]",
    r"\\(?:fi|else)(?![A-Za-z])",
    r"\\makeatother|(?=\\begin\{document\})",
    r"\\ExplSyntaxOff",
    *(rf"\\end\s*\{{{name}\*?\}}" for name in (_MATHS + " " + _VERBATIM).split()),
)
SKIPPING_COMMANDS: Final = {"(": 0, "[": 1, "iffalse": 2, "makeatletter": 3, "ExplSyntaxOn": 4}
SKIPPED_ENVIRONMENTS: Final = {
    name: index for index, name in enumerate((_MATHS + " " + _VERBATIM).split(), len(SKIPPING_COMMANDS))
}
FIRST_DRAWING: Final = SKIPPED_ENVIRONMENTS["tikzpicture"]
FIRST_VERBATIM: Final = SKIPPED_ENVIRONMENTS["verbatim"]

ENVIRONMENT_ARGUMENTS: Final = {
    **_each(0, "figure table algorithm listing itemize enumerate description frame sidewaystable sidewaysfigure"),
    **_each(1, "tabular longtable tblr minipage subfigure subtable thebibliography multicols otherlanguage column"),
    **_each(1, "lang foreigndisplayquote"),
    **_each(2, "tabularx tabulary tabular* wrapfigure wraptable list"),
}


def role_of(command: str) -> str:
    """What a command is to the prose around it, and so are the braces of its argument."""
    return (
        TRANSPARENT if _FONTS.fullmatch(command) else SENTENCE_BREAK if _DIVISIONS.fullmatch(command) else PLACEHOLDER
    )


def key_arguments(command: str) -> int | None:
    """How many arguments of a command are not prose, or None if it is not known to have any."""
    count = _KEY_ARGUMENTS.get(command)
    return 1 if count is None and _KEYED_FAMILY.search(command) else count
