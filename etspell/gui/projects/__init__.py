"""A folder in the editor: its files with their findings, and the commands that span them."""
