"""Checks and tries an engine of the reader's own design, in any language."""
