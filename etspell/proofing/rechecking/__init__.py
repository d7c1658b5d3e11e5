"""Keeps the findings of a changing text up to date, a short passage at a time. `rechecker` explains how."""
