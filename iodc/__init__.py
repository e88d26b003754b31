"""Check DICOM data sets against the compiled standard."""
