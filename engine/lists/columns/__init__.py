"""Settings, and finding each one's value: in a table's column, or as typed."""
