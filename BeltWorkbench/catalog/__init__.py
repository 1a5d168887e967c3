"""Engineering data: CSV tables, each row with its source, read into typed records."""
