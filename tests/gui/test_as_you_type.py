"""Correct as I Type leaves alone what is still being typed."""

import pytest

from tests.gui.driving import wait_until


@pytest.mark.parametrize(
    ("syntax", "typed"),
    [
        ("plain", "Write to adress.book@example.org"),
        ("plain", "Open the adress.txt"),
        ("markdown", "Call `we recieve it`"),
        ("markdown", "Let $x + the adress + y$"),
        ("latex", r"Let \(a and the adress of b\)"),
        ("html", "<a title=x class='the adress of'>"),
    ],
)
def test_what_turns_out_to_be_code_or_an_address_is_not_changed_on_the_way(app, syntax, typed):
    app.services.preferences.set(correct_typing=True)
    app.window.files.set_syntax(syntax)
    for character in f"{typed} so we beleive. ":
        app.type(character)
        if not character.isalpha():
            app.settle()
    wait_until(lambda: "believe" in app.text)
    assert app.text == f"{typed} so we believe. "
