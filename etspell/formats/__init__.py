"""Readers: each takes a file in one format and builds its automata."""
