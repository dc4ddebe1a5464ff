"""How much a client may ask for."""

CONNECTIONS = 8
IDLE_SECONDS = 30  # For each event to arrive, or to be taken.
HEADER_BYTES = 64 * 1024  # An event's first line.
PART_BYTES = 1024 * 1024  # Its data, and its payload.
AUDIO_SECONDS = 30
RATES = range(8_000, 48_001)
CHANNELS = (1, 2)
TEXT_CHARACTERS = 2000
