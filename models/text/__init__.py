"""Text in both languages: words, numbers and readings."""
