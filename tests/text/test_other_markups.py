"""HTML, reStructuredText, AsciiDoc and Org. Random documents have the same prose here as in html5lib and docutils."""

import itertools
import random
import re

import docutils.core
import docutils.nodes
import html5lib
import pytest

from etspell.text.markup import prose
from tests.text.marked import remarked

MARKED = {
    "html": [
        '<img src=fooo alt="A ⟦wrod⟧"\n class="fooo > barr"> <!-- fooo\nbarr --> <?php fooo ?> {{ fooo }} ⟦wrod⟧',
        "<STYLE>fooo</STYLE><svg/>⟦wrod⟧ <pre>\n<b>fooo</b>\n</pre> <code>fooo</code>s a < ⟦wrod⟧ <b>⟦R</b>ecieve⟧",
    ],
    "rst": [
        "A ``fooo\nbarr`` :ref:`⟦wrod⟧ <fooo>` :py:func:`fooo` `foo` :dfn:`⟦wrod⟧` `a\n⟦wrod⟧ <fooo>`__ [fooo]_ ⟦wrod⟧",
        ".. note:: A ⟦wrod⟧\n   ⟦wrod⟧::\n\n      fooo\n\n   ⟦wrod⟧\n\n.. fooo\n   barr\n\n>>> fooo\nbarr\n\n⟦wrod⟧",
        ".. function:: fooo(barr)\n              bazz\n\n   :param fooo: ⟦wrod⟧\n   :type fooo: barr\n\n.. [1] ⟦wrod⟧",
        ".. image:: fooo\n   :alt: ⟦wrod⟧\n   :target: barr\n\n.. toctree::\n\n   fooo\n\n+---+\n| ⟦wrod⟧ |\n+---+",
    ],
    "asciidoc": [
        "⟦Titel⟧\n-----\n\n⟦wrod⟧\n\n....\nfooo\n....\n\n  fooo\n\n// fooo\n[source]\nfooo\n\n////\nfooo\n////\n⟦wrod⟧",
        '`fooo\nbarr` +fooo+ "`⟦wrod⟧`" kbd:[Ctrll] image:fooo.png[⟦wrod⟧,role=barr] [.fooo]#⟦wrod⟧# **⟦R**ecieve⟧',
        "image::fooo[⟦wrod⟧]\ninclude::fooo[tag=barr]\n\n* ⟦wrod⟧\n  ⟦wrod⟧\n\n⟦wrod⟧:: ⟦wrod⟧\n\n____\n⟦wrod⟧\n____",
    ],
    "org": [
        "#+BEGIN_QUOTE\n⟦wrod⟧\n#+END_QUOTE\n# fooo\n\\begin{align}\nfooo\n\\end{align}\n- [ ] /⟦wrod⟧/ =fooo\nbarr=",
        "** DONE [#A] ⟦wrod⟧ :fooo:barr:\n[[fooo]] [fn:bar] [fn::⟦wrod⟧] $xy$ \\(xy\\) {{{foo}}} [cite:@barr] ⟦wrod⟧",
    ],
    "latex": [
        r"$x_\text{efff} \text{ ⟦wrod⟧ $xy$ ⟦wrod⟧}$ \citep[⟦wrod⟧][chap.~2]{fooo} \figlabel{fooo} \fontsize{a}{b}",
        "\\begin{align}\nxy \\intertext{⟦wrod⟧} % \\text{fooo}\n\\end{align} \\setmathfont{fooo} \\xlabel{⟦wrod⟧}",
    ],
    "markdown": [
        '---\ntitle: >\n  A ⟦wrod⟧\ntags:\n  - fooo\n---\n\\nwpge\n\n\\ref{fooo} <img\n  alt="⟦wrod⟧"\n  src="fooo">',
        ":::fooo ⟦Titel⟧\n⟦wrod⟧\n:::\n\n{% highlight c %}\nbarr\n{% endhighlight %}\n<Tabs of={['fooo']}>⟦wrod⟧",
    ],
}
HTML = [
    "W <b class='W'>W</b> <a\nhref=\"W>W\" id=W>W</a>", "<p>W<br/>W</p>", "<!-- W\n<p>W -->", "W < W &amp; W",
    "<script>W</b>\nW</script>",
    "<style>W</style>", "<pre>W\n\n<i>W</i></pre>", "<code>W</code> W", "<img alt='W' src=W>",
]  # fmt: skip
RST = [
    "W *W* ``W\nW`` :code:`W` **W**", "W::\n\n   W\n\n     W", "`W\nW <W>`__ W", ">>> W\nW", ".. W\n   W\n\nW",
    ".. code:: text\n\n   W", ".. math::\n\n   W", ".. _W: W\n\nW", "W\n   W",
]  # fmt: skip
RST_CONTAINERS = [("- ", "  "), ("1. ", "   "), (".. note::\n\n   ", "   ")]


@pytest.mark.parametrize(("syntax", "marked"), [(name, each) for name, texts in MARKED.items() for each in texts])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_only_the_marked_words_are_flagged(english, syntax, marked, line_end):
    marked = marked.replace("\n", line_end)
    assert remarked(english, marked, syntax) == marked


def numbered(text):
    numbers = itertools.count()
    return re.sub("W", lambda _: f"w{next(numbers)}", text)


def words(text):
    return re.findall(r"w\d+", text)


def seen_in(element):
    if isinstance(element.tag, str) and element.tag not in ("script", "style", "pre", "code"):
        yield from (element.get("alt", ""), element.text or "")
        for child in element:
            yield from (*seen_in(child), child.tail or "")


def test_html_has_the_prose_that_html5lib_gives_it():
    chance = random.Random(1)
    for _ in range(200):
        document = numbered("\n".join(chance.choices(HTML, k=6)))
        tree = html5lib.parse(document, namespaceHTMLElements=False)
        assert words(prose(document, "html").mask) == words(" ".join(seen_in(tree))), document


def rst_blocks(chance, depth):
    def block():
        if depth == 0 or chance.random() < 0.5:
            return chance.choice(RST)
        first, rest = chance.choice(RST_CONTAINERS)
        return f"{first}W\n\n{rest}" + rst_blocks(chance, depth - 1).replace("\n", "\n" + rest)

    return "\n\n".join(block() for _ in range(chance.randint(1, 3)))


def test_rst_has_the_prose_that_docutils_gives_it():
    chance, nodes = random.Random(1), docutils.nodes
    code = nodes.FixedTextElement | nodes.literal
    for _ in range(100):
        document = numbered(rst_blocks(chance, 2))
        tree = docutils.core.publish_doctree(document, settings_overrides={"report_level": 5})
        texts = [each for each in tree.findall(nodes.Text) if not isinstance(each.parent, code)]
        assert words(prose(document, "rst").mask) == words(" ".join(texts)), document
