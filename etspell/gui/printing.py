"""Prints a text, or writes it as a PDF. Pages are laid out a few lines at a time, so the window stays alive."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QObject, QPointF, Qt
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPainter, QPalette, QPdfWriter, QTextLayout, QTextOption
from PySide6.QtWidgets import QFileDialog

from etspell.gui.slices import Slices, Steps
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.styling import format_ranges
from etspell.gui.widgets.tabs import Page
from etspell.text.files import TextFileError, write_atomically

_POINTS = 11
_MARGINS = QMarginsF(20, 20, 20, 20)  # millimetres


class Printing(QObject):
    """Prints the text as it is now, once."""

    def __init__(self, page: Page, report: Callable[[str], object]) -> None:
        super().__init__(page.window())
        document = page.document
        self._window, self._report = page.window(), report
        self._title = document.title
        self._proposal = (document.path or Path.home() / document.title).with_suffix(".pdf")
        if office := document.office:
            from etspell.text.office.showing import printed_lines

            self._lines = printed_lines(tuple(office.history.paragraphs), office.source.paragraphs)
        else:
            self._lines = ((text, []) for text in document.buffer.read(0, document.buffer.length()).split("\n"))
        self._font = page.editor.font()
        self._font.setPointSize(_POINTS)

    def choose_printer(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(self._title)
        printer.setPageMargins(_MARGINS, QPageLayout.Unit.Millimeter)
        dialog = QPrintDialog(printer, self._window)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        if dialog.exec():
            self._start(printer, lambda pages: f"Printed {counted(pages, 'page')}")
        else:
            self.deleteLater()
        dialog.deleteLater()

    def choose_pdf(self) -> None:
        name, _ = QFileDialog.getSaveFileName(self._window, "Export as PDF", str(self._proposal), "PDF (*.pdf)")
        if not name:
            self.deleteLater()
            return
        output = QBuffer(self)
        output.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(output)
        writer.setTitle(self._title)
        writer.setPageMargins(_MARGINS, QPageLayout.Unit.Millimeter)

        def store(pages: int) -> str:
            try:
                write_atomically(name, bytes(output.data().data()))
            except TextFileError as error:
                return str(error)
            return f"Wrote {counted(pages, 'page')} to {Path(name).name}"

        self._start(writer, store)

    def _start(self, device: QPagedPaintDevice, finish: Callable[[int], str]) -> None:
        def done(pages: int) -> None:
            self._report(finish(pages) if pages else "The printer could not be used")
            self.deleteLater()

        self._report(f"Printing {self._title}…")
        Slices(self).start(self._paint(device), done)

    def _paint(self, device: QPagedPaintDevice) -> Steps[int]:
        painter, pages, top = QPainter(), 1, 0.0
        if not painter.begin(device):
            return 0
        option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignJustify)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setTabStopDistance(device.logicalDpiX() / 2)
        try:
            for text, looks in self._lines:
                layout = QTextLayout(text, self._font, device)
                layout.setTextOption(option)
                if looks:
                    layout.setFormats(list(format_ranges(text, looks, self._font, QPalette())))
                layout.beginLayout()
                while (line := layout.createLine()).isValid():
                    line.setLineWidth(device.width())
                layout.endLayout()
                for line in map(layout.lineAt, range(layout.lineCount())):
                    if top + line.height() > device.height():
                        device.newPage()
                        pages, top = pages + 1, 0.0
                    line.draw(painter, QPointF(0, top))
                    top += line.height()
                    yield
        finally:
            painter.end()
        return pages
