"""Open documents: their exact text, their files, and the drafts that outlive a crash."""
