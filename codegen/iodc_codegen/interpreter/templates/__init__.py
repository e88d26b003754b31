"""A second opinion on `iodc.templates`. Each item here knows its row, so nothing is matched."""
