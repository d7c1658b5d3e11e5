"""Slips are put all over generated documents and fixed. Real parsers then find the structure that they found before.

In the patterns, `P` is a new phrase with a slip, `L` is one that stays the same throughout a block, and `S` is that
phrase as an anchor. A structure is all that a parser gives, without the words of the prose.
"""

import io
import json
import random
import re

import pytest

PHRASES = [
    "we recieve the mail", "they beleive the story", "it is definately ripe", "the adress is new", "wait untill noon",
    "we dont know it", "she didnt come home", "it fell becuase of rain", "the goverment has fallen", "it is a apple",
    "we saw the the house", "it is neccessary to go", "at the begining of May", "we can acheive it", "he finaly left",
    "see you tommorow morning", "the enviroment is clean", "it doesnt work now", "a seperate room is free",
]  # fmt: skip
MARKDOWN = [
    "P *P* [P](a.html) ![P](a.png)", "[L][] and [P][L]\n\n[L]: /a", "See [L].\n\n[L]: /a 'P'", "[P](/a 'P') `P`",
    "# L\n\n[P](#S)", "L\n---\n\n[P](#S)", "## P", "- P\n  ```\n  P\n  ```\n- P", "- P\n  ```\n  P\n\nP", "> P\n> P",
    "P\n\n    P", "| P | P |\n|---|---|\n| P | `P` |", "<img alt='P' src='P'> P", "<!-- P -->", "P the\nthe P",
    "P the *the* P", "P *the* *the* P", "P [the](a) the P", "1. P\n\n   P", "P the\n\nthe P",
]  # fmt: skip
RST = [
    "P *P* ``P``", "`L`_\n\n.. _L: https://example.org/", "L\n=\n\nSee `L`_.", "L\n=", "P::\n\n   P",
    "P::\n\n| P\n| P", "+-+---+\n| L | a |\n+-+---+", "=  ===\nL  a\nL  b\n=  ===",
    "`L <https://example.org/>`_ and `L`_",
    "- P\n- P", "_`L` and `L`_", ".. note:: P\n\n   P", ".. P", "`P <https://example.org/>`__", "P\n   P",
    "P the\nthe P", "P the *the* P", "P the\n   the P", "| P the\n| the P",
]  # fmt: skip
HTML = [
    "<p>P <b>P</b></p>", "<img alt='P' src=\"P\">", '<img alt="P" title=\'P\n P\'>', "<pre>P</pre>", "<!-- P -->",
    '<p translate="no">P <i>P</i></p>', "<ul><li spellcheck=false>P<li>P</ul>", "<script>a = 'P'</script>",
    "<p>P the <i>the</i> P</p>", "<p>P the</p><p>the P</p>", "<a href='#P' title=P>P</a>",
]  # fmt: skip
TYPST = [
    "P *P* `P`", '#let a = "P"\n#raw(a) P', "= P <a>", "#figure([P], caption: [P])", '$ x "P" $', "// P", "- P\n- P",
    '#link("https://example.org/P")[P]', '#if "P" != "" [P] else [P]', "```\nP\n```", "P the #emph[the] P",
    "P the *the* P",
]  # fmt: skip


def block(pattern, phrases):
    """A lone `=` or `-` in a border is drawn as wide as `L`."""
    label = phrases.pop()
    text = re.sub(r"(?m)^=(?!\S)(?! P)", "=" * len(label), pattern).replace("+-+", f"+-{'-' * len(label)}-+")
    parts = {"L": lambda: label, "S": lambda: label.replace(" ", "-"), "P": phrases.pop}
    return re.sub(r"\b[PLS]\b|(?<=_)L|L(?=_)", lambda part: parts[part[0]](), text)


def documents(patterns, count):
    """No slip occurs twice in a document, as one that is also in its code would be left alone anyway."""
    chance = random.Random(24)
    for number in range(count):
        phrases = chance.sample(PHRASES, len(PHRASES))
        chosen = [patterns[number % len(patterns)], *chance.choices(patterns, k=2)]
        yield "\n\n".join(block(pattern, phrases) for pattern in chance.sample(chosen, 3)) + "\n"


def assert_structure_survives(english, syntax, texts, structure):
    changed = 0
    for text in (texts := list(texts)):
        fixed = english.correct(text, syntax)
        assert structure(fixed) == structure(text), f"{text}\nbecame\n\n{fixed}"
        changed += fixed != text
    assert changed > len(texts) / 2


def html_structure(text):
    def outline(element, is_prose):
        is_off = element.get("translate") == "no" or element.get("spellcheck") == "false"
        is_prose = is_prose and not is_off and element.tag in ("DOCUMENT_FRAGMENT", *"p b i a ul li".split())  # noqa: SIM905
        attributes = {name: name in ("alt", "title") or value for name, value in element.items()}
        children = [(outline(child, is_prose), is_prose or child.tail) for child in element]
        return (
            element.tag,
            attributes,
            bool(element.text or not element.tag.islower()) if is_prose else element.text,
            children,
        )

    return outline(pytest.importorskip("html5lib").parseFragment(text, namespaceHTMLElements=False), True)


def markdown_structure(text):
    def outline(token):
        attributes = {name: name in ("alt", "title") or value for name, value in token.attrs.items()}
        content = html_structure(token.content) if token.type.startswith("html") else token.content
        children = [outline(child) for child in token.children or () if child.type not in ("text", "softbreak")]
        return token.type, token.tag, attributes, children if token.children is not None else content

    tokens = pytest.importorskip("markdown_it").MarkdownIt().enable("table").parse(text)
    titles = (tokens[at + 1].content for at, token in enumerate(tokens) if token.type == "heading_open")
    anchors = {title.replace(" ", "-") for title in titles}
    return list(map(outline, tokens)), [anchor in anchors for anchor in re.findall(r"\(#([\w-]+)", text)]


def rst_structure(text):
    def outline(node):
        if node.tagname in ("literal", "literal_block", "comment"):
            return node.astext()
        children = [outline(child) for child in node.children if child.tagname != "#text"]
        return node.tagname, node.get("refuri"), "refid" in node, children

    settings = {"report_level": 2, "halt_level": 5, "warning_stream": io.StringIO(), "_disable_config": True}
    return outline(pytest.importorskip("docutils.core").publish_doctree(text, settings_overrides=settings))


def test_fixes_keep_the_structure_of_markdown(english):
    assert_structure_survives(english, "markdown", documents(MARKDOWN, 80), markdown_structure)


def test_fixes_keep_the_structure_of_restructuredtext(english):
    assert_structure_survives(english, "rst", documents(RST, 60), rst_structure)


def test_fixes_keep_the_structure_of_html(english):
    assert_structure_survives(english, "html", documents(HTML, 50), html_structure)


def test_fixes_keep_front_matter_valid(english):
    def structure(text):
        fields = pytest.importorskip("yaml").safe_load(text.split("---")[1])
        return list(fields), fields["slug"]

    pattern = "---\ntitle: 'P'\nsummary: \"P\"\nabstract: >\n  P\ndescription:\n  'P\n  P'\nslug: P\n---"
    texts = (block(pattern, random.Random(seed).sample(PHRASES, len(PHRASES))) + "\n" for seed in range(20))
    assert_structure_survives(english, "markdown", texts, structure)


def test_fixes_keep_the_structure_of_typst(english, tmp_path):
    def without_prose(value):
        if isinstance(value, list):
            kept = (without_prose(each) for each in value if each.get("func") not in ("space", "smartquote"))
            return [each for each in kept if each is not True]
        if not isinstance(value, dict) or value.get("func") in ("raw", "equation"):
            return value
        is_prose = value.get("func") == "text" or (
            value.get("func") == "sequence" and not without_prose(value["children"])
        )
        return (
            bool(value.get("children", True)) if is_prose else {key: without_prose(each) for key, each in value.items()}
        )

    def structure(text):
        (tmp_path / "a.typ").write_text(f"#metadata[{text}] <all>", encoding="utf-8")
        return without_prose(json.loads(compiler.query("<all>", field="value", one=True)))

    (tmp_path / "a.typ").touch()
    compiler = pytest.importorskip("typst").Compiler(str(tmp_path / "a.typ"), ignore_system_fonts=True)
    assert_structure_survives(english, "typst", documents(TYPST, 36), structure)


def test_fixes_change_only_the_words_of_a_catalogues_translations(english):
    polib = pytest.importorskip("polib")

    def catalogue(seed):
        chance = random.Random(seed)
        phrases, file = chance.sample(PHRASES, len(PHRASES)), polib.POFile(wrapwidth=chance.randint(20, 70))
        file.metadata = {"Language": "en_US", "Project-Id-Version": phrases.pop()}
        for _ in range(3):
            translation = block(chance.choice(['P %s\n"P"', "P the the {P}\\ P", "P\t<b>P</b> %(P)s"]), phrases)
            file.append(polib.POEntry(msgid=phrases.pop(), msgstr=translation, comment="We beleive it"))
        return str(file)

    def structure(text):
        file, signs = polib.pofile(text), r'%\(.*?\)s|%s|\{.*?\}|<.*?>|[\n\t"\\]'
        return file.metadata, text.count("\n"), [(e.msgid, e.comment, re.findall(signs, e.msgstr)) for e in file]

    assert_structure_survives(english, "po", map(catalogue, range(30)), structure)


@pytest.mark.parametrize("layout", [{"indent": 1, "ensure_ascii": False}, {"indent": 2}, {}], ids=str)
def test_a_notebook_is_fixed_as_its_markdown_is_and_keeps_its_other_bytes(english, layout):
    nbformat = pytest.importorskip("nbformat")

    def notebook(markdown):
        cells = [
            {"cell_type": "code", "source": ["accomodate = 1"], "metadata": {}, "outputs": [], "execution_count": 1},
            {"source": markdown.splitlines(keepends=True), "metadata": {"a": "we suprise it"}, "cell_type": "markdown"},
        ]
        return json.dumps({"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}, **layout)

    patterns = [*(pattern for pattern in MARKDOWN if "the\nthe" not in pattern), 'P, "the café", P']
    for markdown in documents(patterns, len(patterns)):
        fixed = english.correct(notebook(markdown), "ipynb")
        assert fixed == notebook(english.correct(markdown, "markdown"))
        nbformat.validate(json.loads(fixed))
