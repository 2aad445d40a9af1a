"""Layers and typed values become the engine's records: a file for each kind."""
