"""What the menus act on."""

from typing import NamedTuple

from PySide6.QtWidgets import QMainWindow

from etspell.gui.files.commands import FileCommands
from etspell.gui.languages.commands import LanguageCommands
from etspell.gui.panels.workspace import Workspace
from etspell.gui.projects.commands import ProjectCommands
from etspell.gui.services import Services
from etspell.gui.session import Session
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.text_style import TextStyle
from etspell.gui.widgets.tabs import Tabs


class WindowParts(NamedTuple):
    window: QMainWindow
    services: Services
    tabs: Tabs
    files: FileCommands
    languages: LanguageCommands
    spelling: SpellingCommands
    session: Session
    workspace: Workspace
    text_style: TextStyle
    projects: ProjectCommands
