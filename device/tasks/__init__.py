"""Task dialogues on the device: the activity, its storage, and what screens and operators can do with it."""
