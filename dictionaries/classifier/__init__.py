"""Fits `default.classifiers`, the trees that judge rejected words in every language that has frequencies."""
