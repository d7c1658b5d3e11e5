"""Rebuild bundled dictionaries, to the same bytes: `python -m dictionaries.build [LANGUAGE…]`."""

import argparse
import importlib
from pathlib import Path

from etspell.automata import write_dictionary

FOLDER = Path(__file__).parent


def main() -> None:
    known = sorted(recipe.parent.name for recipe in FOLDER.glob("*/recipe.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help=f"any of {', '.join(known)}; all by default")
    for language in parser.parse_args().languages or known:
        if language not in known:
            parser.error(f"there is no recipe for {language}")
        target = FOLDER / language / f"{language}.etd"
        write_dictionary(importlib.import_module(f"dictionaries.{language}.recipe").build(), target)
        print(f"{target.name}: {target.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
