"""The deep check's model on this computer: `store` has it, and `preparing` makes it from what is `published`."""
