# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Volume Measurement
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.285
includes:
  - "3468"
  - "3469"
codes:
  - (90096001, SCT, "Stroke Volume")
