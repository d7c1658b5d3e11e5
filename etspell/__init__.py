"""A spell checker built on error-tolerant finite-state recognition."""
