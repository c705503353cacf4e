"""Ideal sources fitted to the readings around them, many at once, and at the sensor's true heights."""
