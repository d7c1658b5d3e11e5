"""The user's texts as the commands, the language server and the editor all hold them, and finding them in folders."""
