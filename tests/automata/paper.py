"""The paper's definitions and algorithms, word for word and slow: what the kernel must agree with."""

from functools import cache

from etspell.automata import TransducerBuilder


@cache
def ed(x, y):
    """Section 2.1, as optimal string alignment."""
    if not x or not y:
        return len(x) + len(y)
    options = [ed(x[:-1], y[:-1]) + (x[-1] != y[-1]), ed(x[:-1], y) + 1, ed(x, y[:-1]) + 1]
    if len(x) > 1 and len(y) > 1 and x[-2:] == y[-1] + y[-2]:
        options.append(ed(x[:-2], y[:-2]) + 1)
    return min(options)


def cutoff_distance(x, y, threshold):
    """The paper's window starts at 1. It must start at 0, or nothing would be found for the empty string."""
    lower, upper = max(0, len(y) - threshold), min(len(x), len(y) + threshold)
    return min((ed(x[:i], y) for i in range(lower, upper + 1)), default=threshold + 1)


def brute_force(words, x, threshold):
    return {word: ed(x, word) for word in words if ed(x, word) <= threshold}


def figure_3(arcs, finals, x, threshold):
    """`arcs` are (source, letter, target)."""
    output = {"": len(x)} if 0 in finals and len(x) <= threshold else {}
    stack = [("", 0)]
    while stack:
        partial, state = stack.pop()
        for source, letter, target in arcs:
            if source == state:
                y = partial + letter
                if cutoff_distance(x, y, threshold) <= threshold:
                    stack.append((y, target))
                if ed(x, y) <= threshold and target in finals:
                    output[y] = ed(x, y)
    return output


def figure_6(arcs, finals, x, threshold):
    """`arcs` are (source, lexical, surface, target), with no loop of null surface symbols."""
    output = {("", (), len(x))} if 0 in finals and len(x) <= threshold else set()
    stack = [("", (), 0)]
    while stack:
        partial_surface, partial_lexical, state = stack.pop()
        for source, lexical_symbol, surface_symbol, target in arcs:
            if source == state:
                surface = partial_surface + surface_symbol
                if cutoff_distance(x, surface, threshold) <= threshold:
                    lexical = (*partial_lexical, lexical_symbol) if lexical_symbol else partial_lexical
                    stack.append((surface, lexical, target))
                    if ed(x, surface) <= threshold and target in finals:
                        output.add((surface, lexical, ed(x, surface)))
    return output


def transducer_of(arcs, finals, states=8):
    builder = TransducerBuilder()
    for _ in range(states - 1):
        builder.add_state()
    for source, lexical, surface, target in arcs:
        builder.add_arc(source, target, surface, lexical)
    for state in finals:
        builder.set_final(state)
    return builder.finish()


def recognizer_of(arcs, finals):
    return transducer_of([(source, "", letter, target) for source, letter, target in arcs], finals).determinise()
