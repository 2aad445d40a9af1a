"""What users have of their satellites: footprints and orbital elements."""
