from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

from tests.gui.driving import wait_until


def send(app, *, composing="", committed=""):
    event = QInputMethodEvent(composing, [])
    event.setCommitString(committed)
    QApplication.sendEvent(app.editor, event)


def test_a_word_from_an_input_method_is_corrected_as_it_ends(start):
    app = start()
    app.services.preferences.set(correct_typing=True)
    send(app, committed="We will ")
    send(app, composing="recieve")
    send(app, committed="recieve it")
    wait_until(lambda: app.text == "We will receive it")


def test_saving_takes_in_the_word_that_is_being_composed(start, tmp_path):
    (path := tmp_path / "a.txt").write_text("")
    app = start(path)
    send(app, committed="One ")
    send(app, composing="word")
    app.press("Ctrl+S")
    assert path.read_text() == app.text == "One word"
