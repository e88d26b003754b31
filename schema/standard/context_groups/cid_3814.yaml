# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stent Composition
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.273
codes:
  - (257363003, SCT, "metal stent")
  - (257362008, SCT, "plastic stent")
