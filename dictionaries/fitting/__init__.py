"""Learns what slips cost from tables of real misspellings. `docs/internals/ranking.md` describes the method."""
