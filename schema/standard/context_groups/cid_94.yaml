# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Physical Force Applied During Acquisition
extensible: true
group_version: "20100625"
uid: 1.2.840.10008.6.1.894
codes:
  - (129411004, SCT, "Traction - action")
  - (263720003, SCT, "Compression - action")
  - (257912008, SCT, "Rotation - action")
