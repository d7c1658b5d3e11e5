"""Weighted sums, which in Python would be a tenth of the time of a suggestion."""


def weighted_sums(weights: tuple, rows: list) -> list:  # type: ignore[type-arg]
    sums = []
    row: tuple  # type: ignore[type-arg]
    for row in rows:
        total: float = 0.0
        for index in range(min(len(weights), len(row))):
            weight: float = weights[index]
            value: float = row[index]
            total += weight * value
        sums.append(total)
    return sums
