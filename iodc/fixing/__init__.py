"""Makes the changes that `iodc.remedies` chooses, records them and checks the outcome."""
