"""Judging a text in all its languages: findings, the detectors that make them, and rechecking after an edit."""
