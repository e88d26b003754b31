# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Use Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.85
codes:
  - (371877003, SCT, "Device inserted into sheath")
  - (371876007, SCT, "Device at site of interest")
  - (371875006, SCT, "Device withdrawn / removed")
  - (373061006, SCT, "Device applied to patient")
  - (373062004, SCT, "Device used")
  - (386125002, SCT, "Device crossed septum")
  - (122089, DCM, "Device crossed lesion")
