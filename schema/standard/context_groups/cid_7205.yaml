# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Purpose of Reference to Alternate Representation
extensible: true
group_version: "20040322"
uid: 1.2.840.10008.6.1.511
codes:
  - (121324, DCM, "Source image")
  - (121325, DCM, "Lossy compressed image")
  - (121326, DCM, "Alternate SOP Class instance")
  - (121327, DCM, "Full fidelity image")
  - (121328, DCM, "Alternate Photometric Interpretation image")
