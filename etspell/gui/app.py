"""Starts the editor."""

import gc
import signal


def main(files: list[str]) -> int:
    # Python's own handler would only run at the next key press. Drafts keep the unsaved text.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Importing makes many objects and no garbage. `open_window` turns collection on again.
    gc.disable()
    from etspell.gui.application import Application, open_window

    application = Application()
    window = open_window(files)
    application.file_requested.connect(window.files.opener.open)
    status = application.exec()
    window.services.background.close()
    return status
