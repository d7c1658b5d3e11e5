from functools import partial

import pytest

from etspell.text.context import SENTENCE_EDGE, context_between
from etspell.text.markup import mask_line, prose, syntax_for
from tests.text.marked import remarked, unmarked

MARKDOWN = {
    "emphasis": "*⟦wrod⟧* ***⟦wrod⟧*** ~~⟦wrod⟧~~ ==⟦wrod⟧== _two ⟦wrods⟧_ __*⟦wrod⟧*__ _don’t_ snake_cse",
    "emphasis inside a word": "un*believ*able and **B**eautiful, **⟦R**ecieve⟧ width*height",
    "links side by side": "[one](a)[word](b) <a>home</a><a>about</a>",
    "code spans": "`fooo` ``a ` fooo`` `fooo`s `fooo`'s ⟦wrod⟧ `fooo`⟦wrod⟧",
    "a code span over two lines": "Call `fooo(barr,\nbazz)` ⟦wrod⟧.",
    "a stray backtick": "A ` ⟦wrod⟧\n\n⟦wrod⟧ `fooo` and `⟦quotd⟧' ⟦wrod⟧",
    "openings that are never closed": "---\n\n⟦Wrod⟧ and `⟦wrod⟧\n⟦wrod⟧ <!-- ⟦wrod⟧",
    "an escaped backtick": "\\`⟦wrod⟧\\` \\*⟦wrod⟧\\* \\[⟦wrod⟧\\] \\(see ⟦wrod⟧\\)",
    "fences": "~~~ pyy\nfooo\n```\nfooo\n~~~\n⟦wrod⟧\n````\n```\nfooo\n```\n````\n⟦wrod⟧",
    "a fence that is never closed": "⟦wrod⟧\n```\nfooo\n\nfooo",
    "a fence in a list": "1. ⟦wrod⟧\n\n   ```sh\n   fooo\n   ```\n2. ⟦wrod⟧\n   - ```\n     fooo\n     ```\n⟦wrod⟧",
    "a fence whose code is not indented": "1. a\n   ```\nfooo\n   ```\n⟦wrod⟧",
    "a fence that is indented too far": "- a\n        ```\n        fooo\n        ```\n⟦wrod⟧",
    "a fence in a quotation": "> ⟦wrod⟧\n> ```\n> fooo\n> ```\n> ⟦wrod⟧",
    "CRLF": "---\r\nkey: fooo\r\n---\r\n⟦wrod⟧\r\n```\r\nfooo\r\n```\r\n⟦wrod⟧\r\n",
    "indented code": "⟦wrod⟧\n\n    fooo\n\tfooo\n\n⟦wrod⟧\n    ⟦wrod⟧",
    "indented prose in a list": "- a\n\n    ⟦wrod⟧\n\n    - ⟦wrod⟧\n\n\t\t⟦wrod⟧\n\n- b\n\n      fooo",
    "links": '[⟦wrod⟧](fooo/barr_(bazz) "a ⟦titel⟧") ![⟦wrod⟧](<fooo barr>) [![⟦wrod⟧](fooo)](barr#bazz)',
    "a link over two lines": "[a\n⟦wrod⟧](fooo) [b](\nfooo) ⟦wrod⟧",
    "references": '[⟦wrod⟧][fooo] and[^barr]\n\n[fooo]: bazz/quxx "⟦Titel⟧"\n[^barr]: A ⟦wrod⟧.',
    "HTML": '<div class="fooo"\n  id=barr>⟦wrod⟧</div> <br/> <kbd>Ctrll</kbd> <https://fooo> a < ⟦wrod⟧ > b',
    "HTML blocks": "<!-- fooo\n\nbarr -->\n⟦wrod⟧\n<script>\nfooo\n\nbarr\n</script>\n⟦wrod⟧",
    "a tag that is only mentioned": "The <code> ⟦wrod⟧\n\n⟦wrod⟧",
    "entities": "caf&eacute; &amp; one&nbsp;⟦twoo⟧ &mdash; don&rsquo;t &#169; ⟦caf&egrave;⟧",
    "mathematics": "$xy = zq$ ⟦wrod⟧ $$fooo$$ \\(xy + zq\\) \\(xy\\) $n$th\n\n$$\nfooo\n$$\n\\[\nfooo\n\\]\n⟦wrod⟧",
    "prices": "From $5 ⟦wrod⟧ to $10 ⟦wrod⟧, or 5$ ⟦wrod⟧ 6$.",
    "headings and tables": "# ⟦Wrod⟧ {#fooo}\n\n| ⟦wrod⟧|`fooo` |\n|:--|--:|\n|⟦wrod⟧|word|\n\n- [x] ⟦wrod⟧",
    "TOML front matter": '+++\nslug = "fooo"\n+++\n⟦wrod⟧',
    "rules are not front matter": "word\n\n---\n⟦wrod⟧: a\n---\n⟦wrod⟧",
    "extensions": "> [!NOTE]\n> :smilee: {{ fooo }} {% barr %} {rolee}`fooo` ⟦wrod⟧",
}

LATEX = {
    "commands": r"\noindent\textbf{⟦wrod⟧} \unknwn ⟦wrod⟧ \mymacro{⟦wrod⟧}\\[2ex]⟦wrod⟧~⟦wrod⟧ & \LaTeX\ pdf\TeX",
    "keys": r"\citep[see][p.~3]{fooo,barr} \eqref{fooo} \Cref{fooo}\label{fooo} \autocite*{fooo} \input{fooo} ⟦wrod⟧",
    "keys over several lines": "\\cite{fooo,\n  barr} ⟦wrod⟧ \\usepackage[fooo,\n barr]{bazz}\n⟦wrod⟧",
    "an argument on the next line": "\\includegraphics[widht=3cm]%\n  {fooo} ⟦wrod⟧",
    "a key, then prose": r"\href{http://fooo/a%20b}{⟦wrod⟧} \textcolor{fooo}{⟦wrod⟧} \hyperref[fooo]{⟦wrod⟧}",
    "optional prose": r"\section[⟦Shrot⟧]{⟦Lnog⟧} \item[⟦wrod⟧] \begin{theorem}[⟦Nmae⟧] \footnote{⟦wrod⟧}",
    "the preamble": "\\documentclass{artcle}\n\\foo{barr}\n\\title{⟦Titel⟧}\n\\begin{document}\\foo{⟦wrod⟧}",
    "definitions": "\\newcommand{\\fooo}[1]{barr #1}\\def\\x#1{fooo}\\newenvironment{fooo}{barr}{bazz} ⟦wrod⟧",
    "inline mathematics": r"$xy$ ⟦wrod⟧ \(zq\) $$fooo$$ \[fooo\] $a \text{ if $xy$ } zq$ $n$-th ⟦wrod⟧",
    "mathematics over several lines": "$xy +\nzq$ ⟦wrod⟧ \\[\nfooo \\\\[2pt]\n\\] ⟦wrod⟧ $$\nfooo\n$$ ⟦wrod⟧",
    "environments": "\\begin{align*}\nxy &= \\begin{cases} zq \\end{cases} fooo\n\\end{align*}\n⟦wrod⟧",
    "a formula that is never closed": "$xy fooo\n\n⟦wrod⟧",
    "escaped signs": r"\$5 ⟦wrod⟧ 5\% ⟦wrod⟧ \& \{⟦wrod⟧\} \$ ⟦wrod⟧",
    "comments": "⟦wrod⟧ % fooo $\n⟦wrod⟧\\\\% fooo\n\\iffalse\nfooo\n\\fi ⟦wrod⟧",
    "switches that are never undone": "{\\makeatletter fooo}\n\n⟦wrod⟧ \\let\\ifdraft\\iffalse ⟦wrod⟧",
    "internals in the preamble": "\\documentclass{a}\\makeatletter\n\nfooo\\begin{document}⟦wrod⟧",
    "verbatim": "\\verb|fooo$%| ⟦wrod⟧ \\begin{lstlisting}[a=b]\nfooo $ %\n\nbarr\\end{lstlisting} ⟦wrod⟧",
    "code": r"\texttt{fooo} {\tt fooo {barr}} \lstinline{fooo} \url{fooo%barr} \pkg{fooo} ⟦wrod⟧",
    "tables and floats": "\\begin{figure}[htbp]\\begin{tabular}{lcr|p{2cm}} ⟦wrod⟧ & \\multicolumn{2}{cc}{⟦wrod⟧}",
    "accents": r"caf\'e caf\'{e} caf{\'e} ⟦caf\`e⟧ dic\-tion\-ary Fran\c cais " + 'k"onnen',
    "quotes and dashes": "``⟦wrod⟧'' `⟦wrod⟧' word---⟦wrod⟧ don't",
    "a word in two fonts": r"\textbf{B}eautiful \textbf{⟦R}ecieve⟧ \mymacro{one}{word}",
}

EXAMPLES = [
    pytest.param(syntax, marked, id=f"{syntax}: {name}")
    for syntax, examples in (("markdown", MARKDOWN), ("latex", LATEX))
    for name, marked in examples.items()
]


@pytest.mark.parametrize(("syntax", "marked"), EXAMPLES)
def test_only_prose_is_checked(english, syntax, marked):
    assert remarked(english, marked, syntax) == marked


@pytest.mark.parametrize(("syntax", "marked"), EXAMPLES)
def test_reading_a_line_at_a_time_finds_the_same_prose(syntax, marked):
    text = unmarked(marked)
    lines, state, whole = text.splitlines(), 0, prose(text, syntax).mask
    for index, line in enumerate(text.splitlines(keepends=True)):
        following = partial("\n".join, ["", *lines[index + 1 :]])
        mask, state = mask_line(lines[index], syntax, state, following)[:2]
        assert whole.startswith(mask)
        whole = whole[len(line) :]


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "more <b>thn</b> ten"),
        ("markdown", "more [thn](x.html) [ten][1]"),
        ("markdown", "*more* __thn__ ~~ten~~"),
        ("markdown", "> more\n> thn *ten\n> times*"),
        ("markdown", 'more <span class="a b">t</span>hn <a href="x">ten</a>'),
        ("latex", r"more \emph{thn} ten"),
        ("latex", r"\textbf{more \emph{t}hn}~{\em ten}"),
    ],
)
def test_words_are_neighbours_across_markup_that_only_styles_them(syntax, text):
    assert neighbours_of("thn", text, syntax) == ("more", "ten")


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "more $x$ thn `y` ten"),
        ("markdown", "more ![thn](x.png) ten"),
        ("markdown", "more<br>thn<sup>ten</sup>"),
        ("latex", r"more $x$ thn\footnote{ten}"),
        ("latex", "more % a remark\nthn \\cite{a} ten"),
    ],
)
def test_words_are_no_neighbours_across_something_that_was_taken_out(syntax, text):
    assert neighbours_of("thn", text, syntax) == ("", "")


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "more\n# thn\nten"),
        ("markdown", "more\r\n# thn\r\nten"),
        ("markdown", "- more\n- thn\n- ten"),
        ("markdown", "| more | thn | ten |"),
        ("markdown", "more | thn\nten | a"),
        ("markdown", "<td>more</td><td>thn</td><td>ten</td>"),
        ("latex", r"more \section{thn} ten"),
        ("latex", r"more & thn \item ten"),
    ],
)
def test_a_heading_an_item_and_a_cell_end_a_sentence(syntax, text):
    assert neighbours_of("thn", text, syntax) == (SENTENCE_EDGE, SENTENCE_EDGE)


def neighbours_of(word, text, syntax):
    before, _, after = prose(text, syntax).text.partition(word)
    return context_between(before, after).neighbours[1:3]


@pytest.mark.parametrize(
    ("name", "syntax"),
    [("a.md", "markdown"), ("A.MD", "markdown"), ("b.c/paper.tex", "latex"), ("a.md/notes", "plain"), ("md", "plain")],
)
def test_the_ending_names_the_syntax(name, syntax):
    assert syntax_for(name) == syntax


def test_an_unknown_syntax_lists_the_known_ones():
    with pytest.raises(ValueError, match="plain, markdown, latex"):
        prose("", "troff")
