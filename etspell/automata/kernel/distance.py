"""The paper's edit distance between two strings, by the recurrence of its section 2.1; and plainer likenesses."""

import cython

if not cython.compiled:
    from .primitives import Cells, i64, u32
    from .storage import Vector


@cython.cfunc
@cython.exceptval(-1)
def distance_within(points: Vector, middle: i64) -> i64:
    """Return the distance between `points[:middle]` and `points[middle:]`. The cells beyond them hold its rows."""
    height: i64 = middle + 1
    width: i64 = points.size - middle + 1
    points.reserve(3 * width)
    cells: Cells = points.cells
    row: i64 = points.size
    above: i64 = row + width
    two_above: i64 = above + width
    i: i64
    j: i64
    for j in range(width):
        cells[row + j] = j
    for i in range(1, height):
        row, above, two_above = two_above, row, above
        cells[row] = i
        for j in range(1, width):
            y: i64 = middle + j - 1
            least: i64 = min(cells[above + j], cells[row + j - 1]) + 1
            least = min(least, cells[above + j - 1] + (cells[i - 1] != cells[y]))
            if cells[i - 1] == cells[y - 1] and i > 1 and j > 1 and cells[i - 2] == cells[y]:
                least = min(least, cells[two_above + j - 2] + 1)
            cells[row + j] = least
    return cells[row + width - 1]


def edit_distance(first: str, second: str) -> int:
    """Count insertions, deletions, replacements and swaps of neighbours (optimal string alignment)."""
    start: i64 = 0
    m: i64 = len(first)
    n: i64 = len(second)
    while start < min(m, n) and first[start] == second[start]:
        start += 1
    while start < min(m, n) and first[m - 1] == second[n - 1]:
        m, n = m - 1, n - 1
    if min(m, n) == start or max(m, n) == start + 1:
        return max(m, n) - start
    points: Vector = Vector(4 * (m + n))
    points.size = 0
    index: i64
    for index in range(start, m):
        points.push(ord(first[index]))
    for index in range(start, n):
        points.push(ord(second[index]))
    return distance_within(points, m - start)


@cython.cfunc
@cython.exceptval(-1)
def count_unshared(first: str, second: str, left: Vector) -> i64:
    left.size = 0
    for letter in second:
        left.push(ord(letter))
    unshared: i64 = 0
    for letter in first:
        point: u32 = ord(letter)
        index: i64 = 0
        while index < left.size and left.cells[index] != point:
            index += 1
        if index < left.size:
            left.cells[index] = left.cells[left.size - 1]
            left.size -= 1
        else:
            unshared += 1
    return unshared + left.size


def unshared_letters(first: str, second: str) -> int:
    """Count the letters that one string has more of than the other, wherever they stand: 0 for borad and broad."""
    return count_unshared(first, second, Vector())


@cython.cfunc
@cython.exceptval(-1)
def push_except(word: str, skipped: str, points: Vector) -> i64:
    for letter in word:
        if letter not in skipped:
            points.push(ord(letter))
    return points.size


def differences(typed: str, words: list, vowels: str) -> tuple:  # type: ignore[type-arg]
    """Return four lists, by word: its first letter differs; its last does; consonant edits; unshared letters."""
    points: Vector = Vector(128)
    firsts, lasts, consonant_edits, unshared = [], [], [], []
    word: str
    for word in words:
        points.size = 0
        middle: i64 = push_except(typed, vowels, points)
        push_except(word, vowels, points)
        consonant_edits.append(distance_within(points, middle))
        first = last = word != typed
        if word and typed:
            first, last = word[0] != typed[0], word[len(word) - 1] != typed[len(typed) - 1]
        firsts.append(first)
        lasts.append(last)
        unshared.append(count_unshared(typed, word, points))
    return firsts, lasts, consonant_edits, unshared
