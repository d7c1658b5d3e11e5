"""What each syntax says about its words, besides that they are prose.

A word in these texts says what must hold for it: `named` is a label or something that is referred to, `quoted` is in
single quotes, `fixed` has a fixed width, `code` is not prose, `langde` is German, and `free` is prose with none of
these. Further letters only tell words apart. Any other word is not looked at.
"""

import re

import pytest

from etspell.text.markup import Declared, declared_languages, prose, syntax_for
from etspell.text.notes import Role

STATUS = re.compile(r"(?<![A-Za-z])(?:free|named|quoted|fixed|code|lang(?:[a-z]{2}|0))")

MARKDOWN = {
    "reference links": "[named a][] [named b] [free c] [free][code] [free d](x)\n\n[NAMED  B]: /x\n[Code]: /y",
    "a label over two lines": "> See [named\n> namedb] free.\n\n[NAMED NAMEDB]: /x",
    "wiki links": "[[named]] and [[named#named|named]] free",
    "headings": "# named a\n\n## free b\n\n### 2. The *named* [café](x)\n\n"
    "[x](#NAMED-a) [x](a.md#the-NAMED-caf%C3%A9-1)",
    "other links to headings": "# named a\n# named b\n# named c\n<a href='#NAMED-a'>x</a> [[#NAMED b]]\n\n"
    "[x]: #NAMED-c",
    "underlined headings": "named\nnamedb\n===\n\nfree\n---\n\n[x](#NAMED-NAMEDB)",
    "titles": "[free](x 'quoted\nquoted') [free](x \"free\") it's free's\n\n[x]: /y 'quoted'",
    "attributes": "<img alt='quoted' src='code'> <img\n alt=\"free\"\n src=code> <img\n  alt='quoted'>",
    "front matter": "---\ntitle: 'quoted\n  quoted'\nsummary: free's\nabstract:\n  'quoted'\nslug: code\n---\nfree",
    "front matter in TOML": "+++\ntitle = 'quoted'\nslug = 'code'\n+++\nfree",
    "an opening rule": "---\nNote: free.\n\nAnd free.\n",
    "an opening rule and a later one": "---\nNote: free.\n\nAnd free.\n\n---\n\nfree",
    "a grid": "+-------+\n| fixed |\n| fixed |\n+-------+\n\n| free | free |\n|--|--|\n| free | free |",
    "columns": "fixed  fixed\n-----  -----\nfixed  fixed\n\nfree",
    "exports": "export async function code() {\n  const a = `\n\ncode\n`\n\n  return code\n}\n\nfree",
    "other exports": "export * from 'code'\n\nexport class A {\n\n  code() {}\n}\n\nimport A, {code} from 'a'\n\nfree",
    "prose about exports": "export free goods\n\nimport free goods",
    "expressions": "free {code} {a + code} {a ? 'code }' : {code}} free {a.map(code =>\ncode)} free",
    "an expression of many lines": "{items.map(a => {\n  const code = 1\n\n  return code\n})}\n\nfree",
    "braces that hold prose": "{free and free} \\emph{free} {++free++} { free\n\nfree }",
    "a comment in MDX": "{/* code\n\ncode * code */} free",
    "properties": "<Tab\n  a={() => code}\n  b={{\n    code,\n\n    code}}\n>free</Tab>",
    "components": "<Tabs>\n  <Tab>\n\n    free\n\n    ```\n    code\n    ```\n\n    free\n  </Tab>\n</Tabs>\n\n"
    "    code",
    "a list in a component": "<FAQ>\n\n" + "    - free\n" * 8 + "    ```\n    - code\n    ```\n    free\n</FAQ>",
    "a long component": "import A from 'a'\n\n<A\n  b />\n\n    code\n\n<div>\n\n    free" + " a" * 3000 + "\n</div>",
    "a placeholder that is no component": "<Name>\n\n    code",
    "an item's unclosed fence": "- a\n  ```\n  code\n- free\n\nfree\n\n```\ncode\n```\nfree",
    "an item's unclosed fence at the end": "1. a\n\n   ```sh\n   code\n\nfree",
    "an item's unindented code": "- a\n  ```\ncode\n\ncode\n  ```\n- free",
    "languages": 'free <i lang="de-AT">langde <b>langde</b>\nlangde</i> free [langfr]{lang=fr} `<i lang=de>` free',
    "a block in a language": '<div lang="fr">\n\nlangfr\n\n<div>langfr</div>\n\nlangfr\n\n</div>\n\nfree',
    "a span that is left open": '<span translate="no">code\n\nfree',
    "captions of cells": "```{r, fig.cap='quoted'}\n#| fig-cap: \"free\"\n#| label: code\ncode\n```\n"
    '![free](a){#code fig-alt="free" code=1}',
}
HTML = {
    "quotes": "<img alt='quoted\nquoted' title=\"free\">free's",
    "languages": "<p lang=fr>langfr <i xml:lang='de'>langde</i> langfr <b lang=''>lang0</b></p>free",
    "a tag of many lines": "<div\n class=a\n lang=fr>\n<div>langfr</div>\nlangfr\n</div>free",
    "end tags left out": "<p lang=fr>langfr<p>free<ul><li lang=de>langde<ul><li>langde</ul><li>free<li "
    "lang=fr>langfr</ul>free",
    "cells": "<table><tr lang=de><td>langde<td lang=fr>langfr<td>langde<tr><td>free</table>",
    "an empty element": '<img lang="fr" alt="langfr">free<br lang=de>free<code lang=de>code</code>free',
    "what is not to be checked": '<div translate="no">code<p>code<b translate=yes>free</b></div>free'
    "<SPAN SpellCheck=False>code<span>\ncode</span>code</SPAN>free",
    "a page that browsers must not translate": '<html lang="en" translate="no"><body>free',
    "another attribute": '<a hreflang="de" data-lang="fr" title="lang=de">free</a>',
}
LATEX = {
    "arguments": "free \\foreignlanguage{ngerman}{langde {langde}\n"
    "langde} free \\textfrench[a=b]{langfr} \\textit{free}",
    "environments": "\\begin{otherlanguage*}{french}langfr\n\n\\begin{quote}langfr\\end{quote}\n\\begin{equation}code"
    "\\end{equation}langfr\n\\textgerman{langde}\\end{otherlanguage*}free\\begin{german}langde\\end{german}free",
    "switches": "{\\selectlanguage{french}langfr} free \\begin{abstract}\\selectlanguage{german}langde\n\\end{abstract}"
    " free\n% \\selectlanguage{german}\nfree \\selectlanguage{klingon}\n\nlang0",
    "running heads": "\\fancyhead[code,code]{free} \\fancyfoot[code]{}",
}
RST = {
    "links": "`named a`_ named_ `free`__ `free b <x>`_ `named c <x>`_ `NAMED c`_ _`named` :term:`named` "
    ":term:`free <a>`",
    "a link over two lines": "free `named\nnamed`_ free `free\nfree`__",
    "titles": "named a\n=========\n\nfree b\n=========\n\nfixed\n=====\n\n=====\nfixed\n=====\n\n`NAMED A`_ free",
    "other links to titles": "named a\n=========\n\nnamed b\n=========\n\n:ref:`x <doc:NAMED a>`\n\n.. _x: `NAMED b`_",
    "a grid": "+-------+\n| fixed |\n+-------+\n\n| free",
    "a simple table": "=====  =====\nfixed  fixed\n=====  =====\nfixed  fixed\n\nfixed  fixed\n=====  =====\n\nfree",
    "quoted literal blocks": "free::\n\n| code\n| code\n\nfree::\n\n- code\n\n- free::\n\n- free",
    "the body of a directive": ".. seealso::\n\n   :mod:`code` free\n\n.. note::\n\n     free",
    "a glossary": ".. glossary::\n   :sorted:\n\n   named\n      free\n\n   named\n      free\n\nfree",
}
ASCIIDOC = {
    "titles": "== named a\n\n== named b\n\n== named c\n\n== free\n\n"
    "<<_NAMED_a>> <<NAMED b,free>> xref:a.adoc#_NAMED_c[free]",
    "an underlined title": "fixed\n-----\n\nfree",
    "quotes": "image::a.png['quoted']\n\nimage:a.png[free] it's free's",
}
ORG = {
    "bare addresses and paths": "https://code.org/code_of/ free /code/code/ /free/ /free free/",
    "headings": "* TODO named a :tag:\n* named b\n* named c\n* free\n[[*NAMED a][free]] [[NAMED\n"
    "b]] [[file:a::*NAMED c]]",
}
TYPST = {
    "statements": '#let code = "code"\n#set text(font: "code"); free\n#import "code": code\n#show: code.with(\n'
    "code\n)\nfree",
    "expressions": 'free #code.code(code, "code )")[free][free] free #code. free #(code + 1) #{\ncode; [free]\n} free',
    "conditions": "#if code [free] else if code {code} else [free] free #for code in (1, 2) [free] free #context "
    "code free",
    "content in code": '#figure(image("code"), caption: [free #code [free] $code$\n\nfree]) free #let a = [free\nfree]',
    "a statement in content": "#box[#set code(a: 1)] free",
    "mathematics": '$ code "code $" #box[free] \\$\ncode $ free',
    "raw text": "`code` `` free ```py\ncode ` code\n``` free",
    "comments": "free // code\n/* code /* code */\ncode */ free https://a.org/b free",
    "labels": "= free <code>\n@code:code[free]. \\#free *free* _free_\n/ free: free",
    "languages": '#text(lang: "de")[langde] free #[#set text(lang: "fr")\nlangfr] free',
}
PO = {
    "entries": '# code\n#: code.c\nmsgctxt "code"\nmsgid "code"\nmsgid_plural ""\n"code"\nmsgstr[0] "free"\n'
    'msgstr[1] ""\n'
    '"free "\n"free"\n\n#~ msgstr "code"',
    "the header": 'msgid ""\nmsgstr ""\n"Project: code\\n"\n"Language: de_AT\\n"\n\nmsgid "code"\nmsgstr "langde"',
    "an empty source in a context": 'msgctxt "a"\nmsgid ""\nmsgstr "free"',
    "placeholders": 'msgid "a"\nmsgstr "%(code)s %1$scode {code} ${code} $code <code> <a '
    'href=\\"code\\">free</a> --code'
    ' %<code>s \\"free\\" 5% free"',
    "a word that is cut": 'msgid "a"\nmsgstr "free code"\n"code free"',
    "Java's quoting": '#, java-format\nmsgid "a"\nmsgstr "quoted"\n\nmsgid "b"\nmsgstr "free"',
}
IPYNB = {
    "one line": '{"cells":[{"cell_type":"markdown","source":"free `code\\n code` free","metadata":{"source":"code"}},'
    '{"source":["code"],"cell_type":"raw"},{"source":["free \\"free\\" ```code```"],"cell_type":"markdown"}]}',
    "cells": '{"cells": [\n{"cell_type": "markdown", "source": [\n  "# named\\n",\n  "```\\n",\n  "code"\n]},\n'
    '{"cell_type": "markdown", "source": [\n  "[free](#NAMED) $$\\n",\n  "code$$ <i lang=\\"de\\">langde</i>"\n]}]}',
}
GITCOMMIT = {
    "a message": "code(code): free `code`\n\nfree\n# code\n\n    code\n\nSigned-off-by: code\n; code\nfree",
    "the diff": "free\n# ------------------------ >8 ------------------------\ncode\n+code",
    "a diff without scissors": "free\n\ndiff --git a/a b/a\n code",
    "another commit's subject": "fixup! named\n\nfree",
}
CASES = {
    "markdown": MARKDOWN, "html": HTML, "latex": LATEX, "rst": RST, "asciidoc": ASCIIDOC, "org": ORG,
    "typst": TYPST, "po": PO, "ipynb": IPYNB, "gitcommit": GITCOMMIT,
}  # fmt: skip
COMMENTS = {
    "markdown": "<!-- {} -->", "html": "<!--{}-->", "latex": "%% {}", "rst": ".. {}", "asciidoc": "// {}",
    "org": "# {}", "typst": "// {}", "gitcommit": "# {}",
}  # fmt: skip
MORE_COMMENTS = [("markdown", "{{/* {} */}}"), ("markdown", "<!--\n{}\n-->"), ("markdown", "[//]: # ({})")]
MORE_COMMENTS += [("typst", "/* {} */"), ("rst", "..\n   {}")]


def status_at(read, start, end):
    if read.mask[start:end] != read.source[start:end]:
        return "code"
    notes = read.notes_on_source(start, end)
    roles = {note.role for note in notes}
    referred_to = {note.value for note in read.notes if note.role is Role.REFERENCE}
    if Role.LABEL in roles or any(note.role is Role.TARGET and note.value in referred_to for note in notes):
        return "named"
    if languages := [note.value for note in notes if note.role is Role.LANGUAGE]:
        return "lang" + (languages[-1] or "0")
    return "quoted" if Role.SINGLE_QUOTED in roles else "fixed" if Role.FIXED_WIDTH in roles else "free"


@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=["LF", "CRLF"])
@pytest.mark.parametrize(("syntax", "name"), [(syntax, name) for syntax in CASES for name in CASES[syntax]])
def test_each_word_has_the_notes_that_it_names(syntax, name, line_end):
    text = CASES[syntax][name].replace("\n", line_end)
    read = prose(text, syntax)
    assert STATUS.sub(lambda word: status_at(read, *word.span()), text) == text


@pytest.mark.parametrize(
    ("syntax", "text", "code"),
    [
        ("html", '<html lang="de-CH">\n<p>Wort', "de"),
        ("markdown", "---\nlang: de\n---\nWort", "de"),
        ("latex", "\\usepackage[english,\n ngerman]{babel}\n\\begin{document}Wort", "de"),
        ("latex", "\\usepackage[main=french,english]{babel}\nWort", "fr"),
        ("latex", "\\documentclass[12pt,turkish]{book}\n\\begin{document}Wort", "tr"),
        ("latex", "\\setmainlanguage[variant=a]{german}\nWort", "de"),
        ("org", "#+LANGUAGE: de\nWort", "de"),
        ("asciidoc", ":lang: de\n\nWort", "de"),
        ("typst", '#set text(size: 9pt, lang: "de")\nWort', "de"),
    ],
)
def test_the_main_language_holds_from_where_it_is_declared(syntax, text, code):
    notes = prose(text, syntax).notes_on_source(len(text) - 4, len(text))
    assert [(note.role, note.value) for note in notes] == [(Role.MAIN_LANGUAGE, code)]


@pytest.mark.parametrize(("syntax", "form"), [*COMMENTS.items(), *MORE_COMMENTS])
def test_comments_switch_checking_off_ignore_words_and_name_languages(syntax, form):
    pieces = ["Onne", "etspell: off", "twoo", "etspell: on", "Thre", "etspell: ignore Nwosu, fourr", "fourr"]
    pieces += ["etspell: language de_DE", "eins", "etspell: language en_US", "Fivve", "see etspell: off", "Sixx"]
    text = "\n\n".join(form.format(piece) if "etspell" in piece else piece for piece in pieces)
    read = prose(text, syntax)
    assert read.mask.split() == ["Onne", "Thre", "fourr", "eins", "Fivve", "Sixx"]
    assert [note.value for note in read.notes if note.role is Role.IGNORE] == ["Nwosu", "fourr"]
    for word, names in (("Thre", []), ("eins", ["de_DE"]), ("Sixx", ["en_US"])):
        notes = read.notes_on_source(text.index(word), text.index(word) + 1)
        assert [note.value for note in notes if note.role is Role.NAMED_LANGUAGE] == names
    assert declared_languages(text, syntax) == Declared("", ("de_DE", "en_US"))


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "`<!-- etspell: off -->`\n\n```\n<!-- etspell: off -->\n```\nwrod"),
        ("markdown", "a <!-- etspell: off --> teh <!-- etspell: on --> wrod"),
        ("latex", "\\begin{verbatim}\n% etspell: off\n\\end{verbatim}\nwrod"),
        ("rst", "Say::\n\n   .. etspell: off\n\nwrod"),
        ("po", '# etspell: off\nmsgid "a"\nmsgstr "teh"\n\n# etspell: on\nmsgid "b"\nmsgstr "wrod"'),
    ],
)
def test_only_a_real_comment_counts_and_only_from_where_it_stands(english, syntax, text):
    assert [each.word for each in english.misspellings(text, syntax)] == ["wrod"]


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("latex", "a self\\/ish wrod"),
        ("markdown", "the 4^th^ and 2^nd^ wrod"),
        ("typst", "adress\\@example.org adress\\_of wrod"),
    ],
)
def test_markup_inside_a_word_leaves_no_halves(english, syntax, text):
    assert [each.word for each in english.misspellings(text, syntax)] == ["wrod"]


@pytest.mark.parametrize(
    ("header", "language"),
    [('"Language: pt_BR\\n"', "pt_BR"), ('"Language: sr@latin\\n"', "sr"), ('"Language-Team: fr\\nLanguage: \\n"', "")],
)
def test_a_catalogue_declares_the_language_of_its_header(header, language):
    text = f'# A title\nmsgid ""\nmsgstr ""\n{header}\n\nmsgid "a"\nmsgstr "Language: de\\n"\n'
    assert declared_languages(text, "po") == Declared(language)


def test_a_files_name_chooses_its_syntax():
    names = [".git/COMMIT_EDITMSG", "MERGE_MSG", "a.TYP", "de.po", "a.pot", "a.ipynb", "not_commit_editmsg"]
    assert list(map(syntax_for, names)) == ["gitcommit", "gitcommit", "typst", "po", "po", "ipynb", "plain"]
