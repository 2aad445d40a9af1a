"""Terrain and phase in the ground wave, by an integral equation. It is no part of P.368."""
