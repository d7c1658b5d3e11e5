"""The one dialog for the settings. A change takes effect at once."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFontComboBox,
    QFormLayout,
    QFrame,
    QGridLayout,
    QGroupBox,
    QLineEdit,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from etspell.gui.preferences import Preferences
from etspell.gui.settings import APPEARANCES, FONT_SIZES, LINE_WIDTHS
from etspell.gui.text_style import own_family
from etspell.gui.widgets.close_button import close_button
from etspell.gui.widgets.labels import menu_text
from etspell.gui.widgets.screen import room_on
from etspell.proofing.checks import check_titles
from etspell.text.office.model import DEFAULT_AUTHOR

_LONGEST_NAME = 255  # as in Word
_CHECKING = {
    "checking": "&Check the text as I type",
    "correct_typing": "C&orrect sure mistakes as I type",
    "check_capitals": "Check words in CA&PITALS",
    "all_red": "Mark every unknown word in &red, names too",
    "show_analyses": "Show &analyses in the correction menu",
}


class PreferencesDialog(QDialog):
    def __init__(self, preferences: Preferences, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Preferences")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._preferences = preferences
        self.switches = {name: self._switch(name, title) for name, title in _CHECKING.items()}
        self.checks = {name: self._check(name, title) for name, title in check_titles().items()}
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(12)
        grid.addWidget(_group("Checking", *self.switches.values()), 0, 0)
        grid.addWidget(self._appearance(), 1, 0)
        grid.addWidget(self._tracking(), 2, 0)
        grid.addWidget(_group("Kinds of check", *self.checks.values()), 0, 1, 3, 1)
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setFrameShape(QFrame.Shape.NoFrame)
        scrolled.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scrolled.setWidget(page)
        column, close = QVBoxLayout(self), close_button(self)
        column.addWidget(scrolled)
        column.addWidget(close)
        # A scroll area asks for little room. The whole page is shown unless the screen is too small for it.
        margins, bar = column.contentsMargins(), scrolled.verticalScrollBar().sizeHint().width()
        whole = page.sizeHint().grownBy(margins) + QSize(bar, column.spacing() + close.sizeHint().height())
        self.resize(whole.boundedTo(room_on(parent.screen())))

    def _tracking(self) -> QGroupBox:
        self.author = QLineEdit(self._preferences.now.author, placeholderText=DEFAULT_AUTHOR, maxLength=_LONGEST_NAME)
        self.author.textEdited.connect(lambda name: self._preferences.set(author=name.strip()))
        group = QGroupBox("Tracked changes and comments")
        QFormLayout(group).addRow("Your &name:", self.author)
        return group

    def _switch(self, name: str, title: str) -> QCheckBox:
        box = QCheckBox(title)
        box.setChecked(getattr(self._preferences.now, name))
        box.toggled.connect(lambda on: self._preferences.set(**{name: on}))
        return box

    def _check(self, name: str, title: str) -> QCheckBox:
        box = QCheckBox(menu_text(title))
        box.setChecked(name not in self._preferences.now.checks_off)
        box.toggled.connect(self._store_checks)
        return box

    def _store_checks(self) -> None:
        self._preferences.set(checks_off=tuple(name for name, box in self.checks.items() if not box.isChecked()))

    def _appearance(self) -> QGroupBox:
        now, change = self._preferences.now, self._preferences.set
        family = QFontComboBox()
        family.setCurrentFont(QFont(now.font_family or own_family()))
        family.currentFontChanged.connect(lambda font: change(font_family=font.family()))
        size = QSpinBox(minimum=FONT_SIZES[0], maximum=FONT_SIZES[-1], suffix=" points", value=now.font_size)
        size.valueChanged.connect(lambda points: change(font_size=points, zoom=0))
        width = QSpinBox(minimum=LINE_WIDTHS[0], maximum=LINE_WIDTHS[-1], suffix=" characters", value=now.line_width)
        width.valueChanged.connect(lambda characters: change(line_width=characters))
        width.setEnabled(now.narrow_column)
        filling = QCheckBox("Lines fill the &window")
        filling.setChecked(not now.narrow_column)
        filling.toggled.connect(lambda on: change(narrow_column=not on))
        filling.toggled.connect(width.setDisabled)
        theme = QComboBox()
        theme.addItems([title.replace("&", "") for title in APPEARANCES.values()])
        theme.setCurrentIndex(list(APPEARANCES).index(now.appearance))
        theme.currentIndexChanged.connect(lambda index: change(appearance=list(APPEARANCES)[index]))
        group = QGroupBox("Appearance")
        form = QFormLayout(group)
        rows = ("&Font:", family), ("&Size:", size), ("&Line width:", width), ("", filling), ("&Theme:", theme)
        for label, field in rows:
            form.addRow(label, field)
        return group


def _group(title: str, *boxes: QCheckBox) -> QGroupBox:
    group = QGroupBox(title)
    column = QVBoxLayout(group)
    for box in boxes:
        column.addWidget(box)
    column.addStretch()
    return group
