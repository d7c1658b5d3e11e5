"""LaTeX: its reader, and the names of the commands and environments that it knows."""
