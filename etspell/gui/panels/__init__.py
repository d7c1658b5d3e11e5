"""What opens beside and below the text: Review, the Word panel, and Find."""
