"""Moving between findings and correcting them."""
