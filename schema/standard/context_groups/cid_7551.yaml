# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Purpose of Reference to Images and Coordinates in Measurement
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.1343
includes:
  - "7552"
  - "7553"
