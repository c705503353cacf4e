"""Tables of readings: delimited text, Geosoft XYZ and ASEG-GDF2. Start at `files.open_table` and `rows.read_rows`."""
