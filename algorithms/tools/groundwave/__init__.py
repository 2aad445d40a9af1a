"""The ground wave (ITU-R P.368) and radio noise (P.372)."""
