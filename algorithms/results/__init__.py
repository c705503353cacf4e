"""What the methods give to users: sources, lineaments, their flags, and what depths are measured from."""
