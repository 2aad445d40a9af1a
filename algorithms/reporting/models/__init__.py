"""The shipped models. One recipe gives both the toolbox's entry and the file in resources/models."""
