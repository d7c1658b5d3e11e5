"""Finds the lemma and the features of each word of an English word list."""
