"""Finds the words of a sentence whose place suits a rival better, and describes each such contest.

A word's rivals are those that it may be a slip for, each with a prior cost: how seldom the rival is typed as that word.
In `it went better then we expected`, `than` makes the five words around the place 9 nats cheaper, which is more than
its prior. Two words that are one word cut in two have that word as their rival. Nearly all rivals lose on the word
pairs alone, so the rest is worked out for few. Costs are in eighths of a nat.
"""

import cython

if not cython.compiled:
    from .hashed import HashedTable
    from .ngrams import Ngrams
    from .primitives import Cells, cells_of, i64
    from .storage import Vector


@cython.cfunc
def link_of(gap: str) -> i64:
    """Say what a gap does to the words beside it: 0 joins them, 1 is a pause, and 2 leaves them unrelated."""
    if gap == " " or gap == "-":
        return 0
    if len(gap) > 40 or "\v" in gap or "\f" in gap:
        return 2
    mark: str = gap.strip()
    if not mark:
        return 0 if gap else 2
    return 1 if len(mark) < 5 and mark[0] in ",.;:!?—–-" else 2


@cython.cfunc
def stands_free(before: str, after: str) -> i64:
    """A word that touches a hyphen, a slash or an apostrophe is part of something larger."""
    if before and before[len(before) - 1] not in ' \t\r\n\u00a0\u2029"“(':
        return 0
    return not after or after[0] in ' \t\r\n\u00a0\u2029\f,.;:!?)”"'


@cython.final
@cython.cclass
class Rivals:
    buffers: object
    model: Ngrams
    starts: Cells
    cells: Cells
    cell_count: i64
    joins: HashedTable
    opening: i64
    closing: i64
    numeral: i64

    def __init__(self, model: Ngrams, starts: object, cells: object, joins: HashedTable, stand_ins: tuple) -> None:  # type: ignore[type-arg]
        """A word's rivals are `cells` from `starts[word]` on: a number of 20 bits, a kind of 4, and a prior of 8.

        `joins` gives the prior for two words that may be one. `stand_ins` are the words that the model has for the
        start of a sentence, for its end, and for any number.
        """
        if len(starts) != model.count + 1:  # type: ignore[arg-type]
            raise ValueError("the rivals are those of another model")
        self.buffers = starts, cells
        self.model, self.joins = model, joins
        self.starts = cells_of(starts)
        self.cells = cells_of(cells)
        self.cell_count = len(cells)  # type: ignore[arg-type]
        self.opening, self.closing, self.numeral = [model.number(word) for word in stand_ins]

    def candidate_pairs(self, words: list, small: list, gaps: list, least: i64) -> list:  # type: ignore[type-arg]
        """Return (first word, last word, rival, features) wherever a rival's gain less its prior is `least` or more.

        `small` has the words in small letters, and `gaps` what stands before, between and after them.
        """
        count: i64 = len(words)
        if len(small) != count or len(gaps) != count + 1:
            raise ValueError("the words and gaps are not those of one sentence")
        row: Vector = self.read(small, gaps)
        found: list = []  # type: ignore[type-arg]
        index: i64
        for index in range(count):
            word: i64 = row.cells[2 * index + 3]
            word -= 1
            text: str = words[index]
            if word < 0 or text[0].isdigit():
                continue
            if text != small[index] and not (index == 0 and text[1:] == small[index][1:]):
                continue  # A capital inside a sentence marks a name.
            if len(text) > 1 and stands_free(gaps[index], gaps[index + 1]):
                self.try_rivals(row, index, word, text, least, found)
            if index + 1 < count and row.cells[2 * index + 5] and words[index + 1] == small[index + 1]:
                prior: i64 = self.joins.get(word, row.cells[2 * index + 5] - 1, 0)
                if prior >= 0 and gaps[index + 1] == " " and stands_free(gaps[index], gaps[index + 2]):
                    joined: i64 = self.model.number(small[index] + small[index + 1])
                    if joined >= 0:
                        self.describe(row, index, index + 1, joined << 12 | prior, text, least, found)
        return found

    @cython.cfunc
    def read(self, small: list, gaps: list) -> Vector:  # type: ignore[type-arg]
        """Lay the sentence out as two spare cells, then each link with the number of the next word, plus one."""
        row: Vector = Vector()
        row.push(2)
        row.push(0)
        index: i64
        for index in range(len(small)):
            word: str = small[index]
            number: i64 = self.numeral if word[0].isdigit() else self.model.number(word.replace("’", "'"))
            row.push(link_of(gaps[index]) if index else 1 + (len(gaps[0].strip()) > 1 or "\v" in gaps[0]))
            row.push(number + 1)
        # A sentence that is still being typed has no end yet.
        row.push(1 + (link_of(gaps[len(small)]) != 1))
        row.push(0)
        return row

    @cython.cfunc
    @cython.exceptval(check=False)
    def left_of(self, row: Vector, index: i64) -> i64:
        link: i64 = row.cells[2 * index + 2]
        word: i64 = row.cells[2 * index + 1]
        return word - 1 if link == 0 else self.opening if link == 1 else -1

    @cython.cfunc
    @cython.exceptval(check=False)
    def right_of(self, row: Vector, index: i64) -> i64:
        link: i64 = row.cells[2 * index + 4]
        word: i64 = row.cells[2 * index + 5]
        return word - 1 if link == 0 else self.closing if link == 1 else -1

    @cython.cfunc
    def try_rivals(self, row: Vector, index: i64, word: i64, text: str, least: i64, found: list) -> i64:  # type: ignore[type-arg]
        """Describe the rivals that are close enough on the two word pairs. Looking a pair up is the slow part."""
        model: Ngrams = self.model
        left: i64 = self.left_of(row, index)
        right: i64 = self.right_of(row, index)
        typed: i64 = (model.weigh(-1, left, word) >> 2) + (model.weigh(-1, word, right) >> 2)
        end: i64 = self.starts[word + 1]
        at: i64
        for at in range(self.starts[word], min(end, self.cell_count)):
            cell: i64 = self.cells[at]
            rival: i64 = cell >> 12
            room: i64 = typed - least - (cell & 0xFF) + 24  # The trigrams seldom add more than three nats.
            if room >= 0 and rival < model.count:
                room -= model.weigh(-1, left, rival) >> 2
                if room >= 0 and room >= model.weigh(-1, rival, right) >> 2:
                    self.describe(row, index, index, cell, text, least, found)
        return 0

    @cython.cfunc
    def describe(self, row: Vector, first: i64, last: i64, cell: i64, text: str, least: i64, found: list) -> i64:  # type: ignore[type-arg]
        """Add a contest to those found, if the rival gains enough. `PairFeatures` names the features."""
        model: Ngrams = self.model
        rival: i64 = cell >> 12
        head: i64 = row.cells[2 * first + 3]
        tail: i64 = row.cells[2 * last + 3]
        head, tail = head - 1, tail - 1
        left: i64 = self.left_of(row, first)
        right: i64 = self.right_of(row, last)
        far_left: i64 = self.left_of(row, first - 1) if left >= 0 and row.cells[2 * first + 2] == 0 else -1
        far_right: i64 = self.right_of(row, last + 1) if right >= 0 and row.cells[2 * last + 4] == 0 else -1
        inner: i64 = left if first == last else head
        middle: i64 = 0 if first == last else model.weigh(left, head, tail)
        typed_0: i64 = model.weigh(far_left, left, head)
        typed_1: i64 = model.weigh(inner, tail, right)
        typed_2: i64 = model.weigh(tail, right, far_right)
        rival_0: i64 = model.weigh(far_left, left, rival)
        rival_1: i64 = model.weigh(left, rival, right)
        rival_2: i64 = model.weigh(rival, right, far_right)
        gain_0: i64 = (typed_0 >> 2) + (middle >> 2) - (rival_0 >> 2)
        gain_1: i64 = (typed_1 >> 2) - (rival_1 >> 2)
        gain_2: i64 = (typed_2 >> 2) - (rival_2 >> 2)
        lead: i64 = gain_0 + gain_1 + gain_2 - (cell & 0xFF)
        if lead < least:
            return 0
        rarity: i64 = model.alone(head) + (0 if first == last else model.alone(tail)) - model.alone(rival)
        class_0: i64 = self.class_cost(far_left, left, head) - self.class_cost(far_left, left, rival)
        class_1: i64 = self.class_cost(inner, tail, right) - self.class_cost(left, rival, right)
        class_1 += self.class_cost(tail, right, far_right) - self.class_cost(rival, right, far_right)
        within: i64 = model.within_class(head) - model.within_class(rival)
        if first != last:
            class_0 += self.class_cost(left, head, tail)
            within += model.within_class(tail)
        features = [
            lead,
            class_0 + class_1 + within - (cell & 0xFF),
            cell & 0xFF,
            cell >> 8 & 0xF,
            gain_0 - rarity,
            gain_1,
            gain_2,
            class_0 + within - rarity,
            class_1,
            typed_0 & 3,
            typed_1 & 3,
            typed_2 & 3,
            middle & 3,
            rival_0 & 3,
            rival_1 & 3,
            rival_2 & 3,
            (rival_0 >> 2) - model.alone(rival),
            (rival_1 >> 2) - (model.weigh(-1, -1, right) >> 2),
            model.alone(head),
            model.alone(rival),
            model.weigh(-1, -1, left) >> 2,
            model.weigh(-1, -1, right) >> 2,
            row.cells[2 * first + 2] + 3 * (first == 0),
            row.cells[2 * last + 4],
            len(text),
            int(text[0].isupper()),
        ]
        found.append((first, last, rival, features))
        return 0

    @cython.cfunc
    @cython.exceptval(check=False)
    def class_cost(self, first: i64, second: i64, word: i64) -> i64:
        model: Ngrams = self.model
        return model.weigh(model.class_of(first), model.class_of(second), model.class_of(word)) >> 2
