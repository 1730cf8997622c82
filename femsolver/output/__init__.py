"""Tables and summaries for the terminal, and in files."""
