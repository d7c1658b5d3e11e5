"""Colours that the palette has no role for, each in a light and a dark version."""

from PySide6.QtGui import QColor, QPalette


def is_dark(palette: QPalette) -> bool:
    return palette.base().color().lightness() < 128


def mistake_colour(palette: QPalette) -> QColor:
    return QColor("#ff7369" if is_dark(palette) else "#dc1f1f")


def kind_colour(kind: str, palette: QPalette) -> QColor:
    if kind == "context":
        return QColor("#6cb0ff" if is_dark(palette) else "#1767d9")
    return dim_colour(palette) if kind == "unfamiliar" else mistake_colour(palette)


def dim_colour(palette: QPalette) -> QColor:
    return QColor("#868c96" if is_dark(palette) else "#868c95")


def change_colour(palette: QPalette) -> QColor:
    return QColor("#6fdc8c" if is_dark(palette) else "#0b7a33")


def notice_colour(palette: QPalette) -> QColor:
    return QColor("#4d4220" if is_dark(palette) else "#fff3c9")


def quiet_colour(palette: QPalette) -> QColor:
    return QColor("#a6abb3" if is_dark(palette) else "#5f656d")


def match_colour(palette: QPalette) -> QColor:
    return QColor(255, 200, 0, 70 if is_dark(palette) else 90)


def flash_colour(palette: QPalette) -> QColor:
    return QColor(40, 190, 90, 80 if is_dark(palette) else 60)


def rule_colour(palette: QPalette) -> QColor:
    return QColor("#454951" if is_dark(palette) else "#d0d3d8")


def hover_colour(palette: QPalette) -> QColor:
    return QColor(255, 255, 255, 30) if is_dark(palette) else QColor(0, 0, 0, 24)
