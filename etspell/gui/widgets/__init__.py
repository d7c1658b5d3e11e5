"""Widgets, which show things and emit signals."""
