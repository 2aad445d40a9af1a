"""The tile jobs of the maps. Each joins a model with the shortcuts that suit it."""
