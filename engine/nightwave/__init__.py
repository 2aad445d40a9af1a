"""The night sky wave at LF and MF (ITU-R P.1147), and its modes and fading (P.1321)."""
