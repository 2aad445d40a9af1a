"""Earth-space paths: Recommendation ITU-R P.618, editions 14 and 10.

Equation numbers are those of P.618-10 unless P.618-14 is named. Percentages are of an average
year. Every function takes numbers or arrays that broadcast, and keeps float32 as float32.
"""
