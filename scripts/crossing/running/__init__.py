"""Running a job from each front, and keeping all that it gave as plain data."""
