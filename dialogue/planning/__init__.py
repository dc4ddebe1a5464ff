"""Choosing what to ask so that the dialogue takes the fewest turns (Yasuda et al., 2001)."""
