"""Many kiosks and their manager, joined by an MQTT broker."""
