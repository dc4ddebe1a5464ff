"""Run things: recognisers, voices, the translator, text analysis and the model store."""
