"""Run under the peers' own Python: JSON comes in on standard input, and JSON goes out."""
