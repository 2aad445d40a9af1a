"""Antennas, as gains in dB towards a bearing and an elevation."""
