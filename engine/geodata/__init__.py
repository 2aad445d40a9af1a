"""Heights and people, from published sets of tiles."""
