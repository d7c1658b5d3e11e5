import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from tests.gui.driving import Driver


@pytest.fixture
def start(qtbot, monkeypatch):
    """Start the editor, as often as a test wants, on one home folder and with only the bundled dictionaries."""
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setattr("etspell.library.system.system_folders", list)
    drivers = []

    def start(*files, **options):
        drivers.append(Driver(files, **options))
        drivers[-1].settle()  # If this fails, the window is still closed below.
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.window.services.background.close()
        driver.window.hide()
        driver.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QApplication.clipboard().clear()  # Offscreen, Qt would free its contents after Python has gone, and crash.


@pytest.fixture
def app(start):
    return start()
