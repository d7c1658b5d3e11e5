"""Random edits by three authors in turn never multiply, lose or unbalance what stands around the text."""

import random
from contextlib import suppress

import pytest

from etspell.text.office import editing, open_office
from etspell.text.office.errors import DeclinedError
from etspell.text.office.history import Clip, History, Operation
from etspell.text.office.model import Revision, Role
from etspell.text.office.views import shown
from tests.text.office.making import control, docx, field, odt, paragraph, parts_of, run

RUBY = f"<w:r><w:ruby><w:rt>{run('x')}</w:rt><w:rubyBase>{run('base')}</w:rubyBase></w:ruby></w:r>"
WORD = docx(
    paragraph("a b ", field("TITLE", "tt"), " c ", field('HYPERLINK "u"', "li", "nk"), control("", run("in it")), RUBY)
    + '<w:bookmarkStart w:id="1"/>'
    + paragraph(f'<w:ins w:id="3" w:author="Z">{run("ins ert")}</w:ins>', '<w:bookmarkEnd w:id="1"/>', " y 😀 z")
    + paragraph("last one")
)
OPEN = odt(
    '<text:p>a <text:span>s <text:meta xml:id="m">me ta</text:meta> t</text:span> '
    "<loext:content-control>c c</loext:content-control>"
    "<text:ruby><text:ruby-base>ba se</text:ruby-base><text:ruby-text>x</text:ruby-text></text:ruby></text:p>"
    '<text:p>b<text:s text:c="3"/><text:bookmark/>c</text:p><text:list><text:list-item><text:p>one</text:p>'
    "<text:p>more</text:p></text:list-item><text:list-item><text:p>two</text:p></text:list-item></text:list>",
    header="<text:p>he ad</text:p>",
)
SINGULAR = (
    b"<w:sdt>",
    b"<w:ruby>",
    b"<w:bookmark",
    b">TITLE",
    b"<text:ruby>",
    b"<text:meta ",
    b"<loext:",
    b"<text:book",
)


def text_of(paragraphs, *, rejecting=False):
    runs = (each for line in paragraphs if not line[-1].layout.comment for each in line if each.role is not Role.LABEL)
    kept = (each for each in runs if (not each.context.inserted if rejecting else each.is_live))
    return shown(kept).replace("¶", "\n").split()


def edit(history, chance, made):
    first = chance.randrange(len(history.paragraphs))
    lines = history.paragraphs[first : first + chance.choice([1, 1, 1, 2])]
    start, length = chance.randrange(len(shown(lines[0]))), sum(map(len, map(shown, lines)))
    end = min(length - 1, start + chance.choice([0, 1, 3, 9])) if len(lines) == 1 else length - len(shown(lines[1]))
    place, count = (first, first + len(lines), start, end), len(history.paragraphs)
    clips = tuple(map(Clip.of, editing.copy([copied := chance.choice(history.paragraphs)], 0, len(shown(copied)) // 2)))
    signed = Revision.now("C")
    operations = chance.choice([
        [Operation(chance.choice(["type", "correct"]), *place, chance.choice(["", "q", " ", "w w", "\n"]), made=made)],
        [Operation("type", *place, "".join(each.text for each in clips), clips, made)],
        [Operation("annotate", *place, made=signed), Operation("comment", count - 1, count, 0, 0, "Hi", made=signed)],
    ])  # fmt: skip
    with suppress(DeclinedError):
        for operation in operations:
            history.do(operation, history.outcome(operation)[0])


@pytest.mark.parametrize("is_tracked", [False, True])
@pytest.mark.parametrize("data", [WORD, OPEN], ids=["docx", "odt"])
def test_controls_fields_and_bookmarks_stay_one_each(data, is_tracked):
    chance, original, before = random.Random(1), open_office(data, "a"), b"".join(parts_of(data).values())
    for _ in range(25):
        document = original
        for author in ("Ada", "Bo", "Cy"):
            history = History(document)
            for _ in range(8):
                edit(history, chance, Revision.now(author) if is_tracked else None)
            document = open_office(document.written(history.paragraphs), "a")
            assert text_of(document.paragraphs) == text_of(history.paragraphs)
        after = b"".join(parts_of(document.data).values())
        assert [after.count(each) for each in SINGULAR] == [before.count(each) for each in SINGULAR]
        assert after.count(b"<text:change-start") == after.count(b"<text:change-end")
        assert after.count(b'fldCharType="begin"') == after.count(b'fldCharType="end"')
        if is_tracked:
            assert text_of(document.paragraphs, rejecting=True) == text_of(original.paragraphs, rejecting=True)
