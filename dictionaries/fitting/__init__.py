"""Learns what slips cost from tables of real misspellings. `docs/ranking.md` describes the method."""
