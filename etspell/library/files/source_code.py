"""Tells source code and data from prose. A corrected word there is a renamed variable, or a changed key."""

import re
from pathlib import PurePath
from typing import Final

_ENDINGS: Final = """
    py pyi pyx pxd pyw c h cc cpp cxx hh hpp hxx m mm cs java kt kts scala groovy gradle go rs swift dart zig nim d v sv
    js mjs cjs jsx ts tsx vue svelte astro coffee rb erb php pl pm t lua r jl tcl hs ml mli fs ex exs erl clj cljs el
    lisp scm rkt f f90 f95 pas ada adb asm s vb vbs vim awk sed sh bash zsh fish ksh csh ps1 psm1 bat cmd sql graphql
    proto cu glsl hlsl wat sol nix tf hcl cmake mk mak make ninja am ac m4 bzl bazel spec dockerfile service desktop
    css scss sass less json jsonl jsonc json5 ndjson geojson yaml yml toml ini cfg conf config properties env lock
    xml xsd xsl xslt svg plist ui qrc qml csproj sln rss atom csv tsv dat arff ics vcf diff patch map pem
    sty cls dtx ins bst bib aux bbl dic aff att lexc foma j2 jinja jinja2 hbs mustache twig
"""
_NAMES: Final = re.compile(
    r"""  (?: CMake(?:Lists|Cache) | meson_options | conanfile | robots | runtime | SOURCES | entry_points | top_level
            | (?:(?:dev|test|docs?|build|ci)[-_.])? (?:requirements|constraints) (?:[-_.][\w.-]*)? ) \.(?:txt|in)
        | (?:GNU)?Makefile (?:\.\w+)? | (?:Docker|Container|Gem|Rake|Vagrant|Jenkins|Proc|Pip|Just|Brew)file (?:\.\w+)?
        | BUILD | WORKSPACE | CODEOWNERS | configure | meson\.build | MANIFEST\.in | go\.(?:mod|sum)
        | \.\w+(?:rc|ignore|config|attributes|modules) | \.env (?:\.\w+)? | \.profile
    """,
    re.VERBOSE | re.IGNORECASE,
)
_FOLDERS_OF_LISTS: Final = ("requirements", "constraints")
# A script, XML, PHP, or JSON: a first key, or a list that starts with one.
_OPENING: Final = re.compile(r"""\#!\ ?/|\s*+(?:<\?(?:xml|php)\b|(?:\[\s*+)?\{\s*+"[^"\n]*+"\s*+:)""")
_LONGEST_OPENING: Final = 400


def is_code_or_data(name: str, text: str, *, is_marked_up: bool) -> bool:
    """`is_marked_up` says that the name's ending is that of a markup, whose files may open in any way."""
    path = PurePath(name)
    if path.suffix[1:].lower() in _ENDINGS.split() or _NAMES.fullmatch(path.name):
        return True
    if path.suffix == ".txt" and path.parent.name in _FOLDERS_OF_LISTS:
        return True
    return not is_marked_up and _OPENING.match(text, 0, _LONGEST_OPENING) is not None
