# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Texture Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.451
codes:
  - (112160, DCM, "Homogeneous")
  - (112161, DCM, "Inhomogeneous")
