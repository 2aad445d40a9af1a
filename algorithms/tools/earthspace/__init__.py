"""Earth-space paths: Recommendation ITU-R P.618."""
