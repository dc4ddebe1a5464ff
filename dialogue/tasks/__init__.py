"""Task dialogues, each compiled from one YAML file. See docs/tasks.md."""
