"""From a table of readings to profiles: one traverse, or every line of a survey."""
