"""Markdown: its blocks, and what is not prose within them."""
