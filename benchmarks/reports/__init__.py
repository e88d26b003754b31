"""Structured reports, checked by iodc and by PixelMed's DicomSRValidator."""
