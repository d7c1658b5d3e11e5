"""Weighted sums, which in Python would be a tenth of the time of a suggestion."""


def weighted_sums(weights: tuple, columns: tuple) -> list:  # type: ignore[type-arg]
    """Each column is a list with one weight. Return the sum for each row."""
    sums = []
    column: list  # type: ignore[type-arg]
    count = len(columns[0]) if columns else 0
    for column in columns:
        if len(column) != count or len(weights) != len(columns):
            raise ValueError("the columns must be equally long, and have a weight each")
    for row in range(count):
        total: float = 0.0
        for index in range(len(columns)):
            column = columns[index]
            weight: float = weights[index]
            value: float = column[row]
            total += weight * value
        sums.append(total)
    return sums
