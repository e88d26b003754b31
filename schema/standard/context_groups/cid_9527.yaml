# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Teletherapy Isotope
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1237
codes:
  - (5405008, SCT, "^60^Cobalt")
