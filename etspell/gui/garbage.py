"""Keeps Python's full garbage collections away from the writer's keys.

A full collection visits every remembered verdict and suggestion. In a long text that holds all threads for several
frames. So it runs when the writer turns to another program, and by itself only after very many allocations. Young
objects are collected as usual, which is quick.
"""

import gc
from typing import Final

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication

# So many collections of the middle generation come before a full one. Python's own number is 10.
_BETWEEN_FULL_COLLECTIONS: Final = 200


class GarbageCollection(QObject):
    """Turns collection on. What exists by now, such as PySide's classes, is never visited again."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.freeze()
        young, middle, _ = gc.get_threshold()
        gc.set_threshold(young, middle, _BETWEEN_FULL_COLLECTIONS)
        gc.enable()
        if isinstance(application := QGuiApplication.instance(), QGuiApplication):
            application.applicationStateChanged.connect(self._collect_if_away)

    def _collect_if_away(self, state: Qt.ApplicationState) -> None:
        if state != Qt.ApplicationState.ApplicationActive:
            gc.collect()
