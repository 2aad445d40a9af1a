"""The shipped models. A recipe gives both the toolbox's entry and the .model3 file."""
