# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stenosis Shape
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.267
codes:
  - (255465008, SCT, "concentric")
  - (255380003, SCT, "eccentric")
