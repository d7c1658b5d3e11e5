"""From automata to verdicts, corrections and analyses."""
