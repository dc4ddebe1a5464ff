"""The device's recogniser and voices, lent to Home Assistant over the Wyoming protocol."""
