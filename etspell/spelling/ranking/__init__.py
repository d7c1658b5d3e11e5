"""Puts the intended word first, by how likely the slip and the word are. See `docs/internals/ranking.md`."""
