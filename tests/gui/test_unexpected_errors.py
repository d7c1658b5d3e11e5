import sys
import threading
import time

import pytest
from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QMessageBox

from etspell.gui import unexpected_errors
from etspell.log import Log
from tests.patience import PATIENCE_SECONDS

pytestmark = pytest.mark.qt_no_exception_capture


@pytest.fixture
def log(app, tmp_path, monkeypatch):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    log = Log(tmp_path / ("state" if sys.platform == "win32" else "<b>state"))
    errors = unexpected_errors.UnexpectedErrors(log, app.window)
    errors.window = app.window
    errors.install()
    app.type("dear diary")
    return log


def run_events():
    """In a loop, as the editor does. Older PySide raises a slot's error in the caller of `processEvents`."""
    loop = QEventLoop()
    QTimer.singleShot(1, loop.quit)
    loop.exec()


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        run_events()
    return result


def boxes(app):
    run_events()
    return [box for box in app.window.findChildren(QMessageBox) if box.isVisible()]


def fail(*_):
    raise RuntimeError("dear diary")


WAYS = {
    "slot": lambda app: QTimer.singleShot(0, fail),
    "thread": lambda app: threading.Thread(target=fail).start(),
    "background": lambda app: app.services.background.run(app.window, fail),
}


@pytest.mark.parametrize("way", WAYS)
def test_an_error_shows_a_message_that_names_the_log_and_the_text_stays(app, log, way):
    WAYS[way](app)
    (box,) = wait_until(lambda: boxes(app))
    assert str(log.path) in box.text()
    box.accept()
    app.type("!")
    assert app.text == "dear diary!"
    written = log.path.read_text()
    assert "RuntimeError" in written and "in fail" in written and "diary" not in written


def test_an_error_in_every_paint_is_reported_once(app, log):
    class Failing(QObject):
        count = 0

        def eventFilter(self, _watched, event):
            if event.type() == QEvent.Type.Paint:
                self.count += 1
                fail()
            return False

    def paint_often():
        enough = failing.count + 10
        wait_until(lambda: viewport.update() or failing.count >= enough)

    failing, viewport = Failing(), app.tabs.editor.viewport()
    viewport.installEventFilter(failing)
    paint_often()
    (box,) = boxes(app)
    box.accept()
    paint_often()
    viewport.removeEventFilter(failing)
    assert boxes(app) == []
    assert log.path.read_text().count("Unexpected error") == 1


def test_an_error_that_comes_back_later_is_reported_again(app, log, monkeypatch):
    monkeypatch.setattr(unexpected_errors, "REPEAT_SECONDS", -1)
    for _ in range(2):
        QTimer.singleShot(0, fail)
        wait_until(lambda: boxes(app))[0].accept()
    assert log.path.read_text().count("Unexpected error") == 2
