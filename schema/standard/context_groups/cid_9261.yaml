# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition Radiation Source Locations
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1460
codes:
  - (130358, DCM, "Nominal Radiation Source Location")
  - (130789, DCM, "Nominal Imaging Source Location")
