"""What en_US and en_GB have in common."""
