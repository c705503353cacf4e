"""The whole chain on one survey."""
