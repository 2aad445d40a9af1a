"""HF sky wave: Recommendation ITU-R P.533."""
