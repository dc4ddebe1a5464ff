"""The device as a robot: buttons, lights, short sounds, and events for a body. See docs/hardware.md."""
