from PySide6.QtWidgets import QApplication, QMessageBox

from etspell.gui.dictionaries.deep_check import DeepCheckSwitch
from etspell.gui.dictionaries.progress import ProgressWindow
from tests.deep.tiny import serving
from tests.gui.conftest import app, start  # noqa: F401 - fixtures
from tests.gui.driving import wait_until

# ruff: noqa: F811

TEXT = "The figures is wrong in the hosue. "


def test_the_menu_switches_the_deep_marks_on_and_off(app, installed):
    app.paste(TEXT)
    assert app.underlined() == ["hosue"]
    app.choose("Spelling", "Deep Check")
    wait_until(lambda: app.underlined() == ["is", "hosue"])
    app.choose("Spelling", "Deep Check")
    assert app.underlined() == ["hosue"]
    assert not app.services.preferences.now.deep_check


def test_with_a_damaged_model_the_editor_says_so_and_goes_on(app, installed):
    (installed.folder / "encoder.onnx").unlink()
    app.paste(TEXT)
    app.services.preferences.set(deep_check=True)
    wait_until(lambda: "is damaged" in app.notice)
    assert app.underlined() == ["hosue"]
    assert not app.services.preferences.now.deep_check


def test_the_first_time_it_says_what_it_would_download_and_can_be_declined(app, tiny_folder):
    with app.answering("Cancel") as asked:
        app.choose("Spelling", "Deep Check")
    assert "317 MB" in asked[0]
    assert not app.services.preferences.now.deep_check


def test_a_download_switches_it_on(app, tiny_store, tiny_folder, monkeypatch):
    seen = []
    app.services.preferences.changed.connect(lambda: seen.append(app.services.preferences.now.deep_check))
    with serving(monkeypatch, tiny_folder):
        with app.answering("Download"):
            DeepCheckSwitch(app.services, app.window, tiny_store).toggle()
        wait_until(lambda: True in seen)
    tiny_store.verify()


def test_cancel_stops_the_download_and_leaves_nothing(app, tiny_store, tiny_folder, monkeypatch):
    with serving(monkeypatch, tiny_folder, "stalled") as server:
        with app.answering("Download"):
            DeepCheckSwitch(app.services, app.window, tiny_store).toggle()
        wait_until(server.is_stalling.is_set)
        app.window.findChild(ProgressWindow).reject()
        wait_until(lambda: not any(tiny_store.folder.parent.iterdir()))
    app.settle()
    assert not app.services.preferences.now.deep_check
    assert not isinstance(QApplication.activeModalWidget(), QMessageBox)
