# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Recumbent Patient Orientation for Colon
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.793
codes:
  - (1240000, SCT, "Prone")
  - (40199007, SCT, "Supine")
  - (102535000, SCT, "right lateral decubitus")
  - (102536004, SCT, "left lateral decubitus")
