"""Touch things: the sound card."""
