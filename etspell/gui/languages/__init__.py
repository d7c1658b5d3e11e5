"""Which languages each document is checked in, and the commands that change them."""
