"""The engine's changes, lesson by lesson: on a terminal, and as a git history."""
