"""Dykes, contacts and horizontal cylinders: found by their continuity, then measured on stacked cross-sections."""
