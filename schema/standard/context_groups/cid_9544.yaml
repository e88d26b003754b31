# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Distance Reference Location
extensible: false
group_version: "20190715"
uid: 1.2.840.10008.6.1.1291
codes:
  - (130358, DCM, "Nominal Radiation Source Location")
  - (130359, DCM, "Treatment Machine Isocenter")
