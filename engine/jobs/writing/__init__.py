"""Results become rasters, tables, reports and pages: safely, styled, and with their settings."""
