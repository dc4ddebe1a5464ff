"""Touch things: the sound card, buttons, lights, camera and watchdog. `install/` sets up a board."""
