"""Puts the intended word first, by how likely the slip is and how likely the word is. See `docs/ranking.md`."""
