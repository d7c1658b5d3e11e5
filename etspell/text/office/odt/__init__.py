"""OpenDocument texts."""

from etspell.text.office.errors import protected
from etspell.text.office.odt.names import OFFICE
from etspell.text.office.odt.reader import OpenDocumentReader
from etspell.text.office.package import Package


def reader_for(package: Package) -> OpenDocumentReader | None:
    if package.has(manifest := "META-INF/manifest.xml") and b"encryption-data" in package.read(manifest):
        raise protected(package.name)
    if not package.has("content.xml"):
        return None
    body = package.root("content.xml").find(f"{OFFICE}body/{OFFICE}text")
    return None if body is None else OpenDocumentReader(package, body)
