"""Writing rasters, features and reports: safely, styled and with their settings."""
