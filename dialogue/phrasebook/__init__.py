"""Parallel text: sentences whose translation is known, and finding the one that was said."""
