"""The ground wave from 10 kHz to 30 MHz: Recommendation ITU-R P.368-10."""

from .homogeneous import basic_loss_db, field_strength

__all__ = ["basic_loss_db", "field_strength"]
