"""About: the version, which kernel is in use, and the licence of everything that ships with etspell."""

import platform
from importlib import metadata

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QVBoxLayout,
    QWidget,
)

from etspell.automata import COMPILED
from etspell.gui.widgets.close_button import close_button
from etspell.gui.widgets.licence_dialog import LicenceDialog
from etspell.library import names
from etspell.locations import bundled_folder
from etspell.version import VERSION

_KERNELS = {True: "compiled", False: "interpreted, and so much slower. Install again with a C compiler to speed it up"}
_LIBRARIES = """etspell runs on these libraries, each under its own terms.

Qt and PySide6   The Qt Company and contributors   LGPL-3.0
platformdirs     its contributors                  MIT
xxhash           Yue Du, and Yann Collet           BSD-2-Clause
lxml             its contributors                  BSD-3-Clause
truststore       its contributors                  MIT
Cython           its contributors                  Apache-2.0
"""


def licences() -> dict[str, str]:
    """The text of each licence, under the name of what it covers."""
    texts = {"etspell": _own_licence()}
    for path in sorted(bundled_folder("dictionaries").glob("*/LICENSE*")):
        folder = path.parent.name
        title = names.title(folder) if names.language_of(folder) else f"{folder.capitalize()} (shared data)"
        texts[title] = "\n\n".join(filter(None, [texts.get(title), path.read_text("utf-8")]))
    font = (bundled_folder("resources") / "fonts" / "LICENSE").read_text("utf-8")
    return texts | {"The text's font": font, "Libraries": _LIBRARIES}


def _own_licence() -> str:
    beside = bundled_folder("resources").parent / "LICENSE"
    if beside.is_file():
        return beside.read_text("utf-8")
    installed = (each.read_text("licenses/LICENSE") for each in metadata.distributions(name="etspell"))
    return next(filter(None, installed), "etspell is under the MIT licence.")


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("About etspell")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.summary = QLabel(
            f"<h2>etspell {VERSION}</h2>"
            "<p>An editor and spell checker built on Kemal Oflazer’s error-tolerant finite-state recognition.</p>"
            f"<p>Search kernel: {_KERNELS[COMPILED]}.<br>Python {platform.python_version()}, Qt {qVersion()}.</p>",
            wordWrap=True,
        )
        icon = QLabel(self)
        icon.setPixmap(self.windowIcon().pixmap(96))
        heading = QHBoxLayout()
        heading.setSpacing(16)
        heading.addWidget(icon)
        heading.addWidget(self.summary, 1)
        buttons = close_button(self)
        self.licences_button = buttons.addButton("&Licences…", QDialogButtonBox.ButtonRole.ActionRole)
        self.licences_button.clicked.connect(lambda: LicenceDialog(licences(), self).open())
        column = QVBoxLayout(self)
        column.addLayout(heading)
        column.addWidget(buttons)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 72)
