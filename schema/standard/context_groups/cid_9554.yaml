# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equipment Reference Point
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1301
includes:
  - "9544"
codes:
  - (130360, DCM, "Fixed Laser Setup Point")
