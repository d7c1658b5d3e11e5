"""Finding the mistakes in a document as it changes, and correcting them."""
