"""The commands, and the pipe protocol that other editors speak."""
