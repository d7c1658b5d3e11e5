"""`etspell lsp`: starts the language server, which needs a library that is installed only on request."""

from argparse import Namespace

from etspell.cli import terminal
from etspell.cli.texts import proofreaders_for


def run(options: Namespace) -> int:
    try:
        from etspell.lsp.server import serve
    except ModuleNotFoundError as error:
        raise terminal.CommandError(
            f"the language server needs {(error.name or 'pygls').partition('.')[0]}; install etspell[lsp], as with "
            '`python -m pip install ".[lsp]"` in a clone, or run `python -m pip install "pygls>=2,<3"`'
        ) from None
    return serve(proofreaders_for(options))
