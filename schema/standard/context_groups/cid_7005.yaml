# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contributing Equipment Purpose of Reference
extensible: true
group_version: "20240324"
uid: 1.2.840.10008.6.1.486
codes:
  - (109101, DCM, "Acquisition Equipment")
  - (109102, DCM, "Processing Equipment")
  - (109103, DCM, "Modifying Equipment")
  - (109104, DCM, "De-identifying Equipment")
  - (109105, DCM, "Frame Extracting Equipment")
  - (109106, DCM, "Enhanced Multi-frame Conversion Equipment")
  - (MEDIM, DCM, "Portable Media Importer Equipment")
  - (FILMD, DCM, "Film Digitizer")
  - (DOCD, DCM, "Document Digitizer Equipment")
  - (VIDD, DCM, "Video Tape Digitizer Equipment")
  - (109100, DCM, "Synthesizing Equipment")
