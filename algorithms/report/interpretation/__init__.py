"""The report that an interpretation is handed on as."""
