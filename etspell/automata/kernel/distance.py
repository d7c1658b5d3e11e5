"""The paper's edit distance between two strings, by the recurrence of its section 2.1."""

import cython

if not cython.compiled:
    from .primitives import CodePoints, i64
    from .storage import Vector


def edit_distance(first: str, second: str) -> int:
    """Count insertions, deletions, replacements and swaps of neighbours (optimal string alignment)."""
    x: CodePoints = CodePoints(first)
    y: CodePoints = CodePoints(second)
    width: i64 = len(second) + 1
    height: i64 = len(first) + 1
    rows: Vector = Vector(3 * width)
    row: i64 = 0
    above: i64 = width
    two_above: i64 = 2 * width
    i: i64
    j: i64
    for i in range(height):
        row, above, two_above = two_above, row, above
        for j in range(width):
            least: i64 = i + j
            if i and j:
                least = min(rows.cells[above + j], rows.cells[row + j - 1]) + 1
                least = min(least, rows.cells[above + j - 1] + (x.at(i - 1) != y.at(j - 1)))
                if i > 1 and j > 1 and x.at(i - 1) == y.at(j - 2) and x.at(i - 2) == y.at(j - 1):
                    least = min(least, rows.cells[two_above + j - 2] + 1)
            rows.cells[row + j] = least
    return rows.cells[row + width - 1]


def unshared_letters(first: str, second: str) -> int:
    """Count the letters that one string has more of than the other, wherever they stand: 0 for borad and broad."""
    left: Vector = Vector()
    for letter in second:
        left.push(ord(letter))
    unshared: i64 = 0
    for letter in first:
        point: i64 = ord(letter)
        index: i64 = 0
        while index < left.size and left.cells[index] != point:
            index += 1
        if index < left.size:
            left.cells[index] = left.cells[left.size - 1]
            left.size -= 1
        else:
            unshared += 1
    return unshared + left.size
