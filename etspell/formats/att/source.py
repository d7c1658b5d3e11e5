"""From a file to its text: unpacks gzip, and says how to convert a toolkit's binary file."""

from pathlib import Path
from typing import Final

from etspell.automata import DictionaryError
from etspell.formats.source_bytes import read_unpacked
from etspell.text.files import Decoded, TextFileError, decode

_CONVERSIONS: Final = {
    b"##foma-net": ("a foma", 'foma -e "load stack {file}" -e "write att {att}" -s'),
    b"HFST\0": ("an HFST", "hfst-fst2txt {file} > {att}"),
    b"LTTB": ("an lttoolbox", "lt-print -H {file} > {att}"),
    b"\xd6\xfd\xb2\x7e": ("an OpenFst", "fstprint {file} > {att}"),
}


def read_att_text(path: Path) -> Decoded:
    data = read_unpacked(path)
    refuse_binary_transducer(data, path)
    try:
        return decode(data, str(path))
    except TextFileError as error:
        raise DictionaryError(str(error)) from None


def refuse_binary_transducer(head: bytes, path: Path) -> None:
    """`head` is the start of the file, after unpacking: foma packs its binary files with gzip."""
    for signature, (toolkit, command) in _CONVERSIONS.items():
        if head.startswith(signature):
            att = f"{path.stem}-text.att" if path.suffix == ".att" else f"{path.stem}.att"
            raise DictionaryError(
                f"{path}: this is {toolkit} transducer in binary form; convert it to AT&T text with "
                f"`{command.format(file=path.name, att=att)}`, and load that"
            )
