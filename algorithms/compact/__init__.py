"""Compact bodies: ridges of the transform find them, and fits to many patches at once sharpen them."""
