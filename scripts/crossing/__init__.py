"""Seeded jobs that cross the settings of every tool, and what must hold for each of them."""
