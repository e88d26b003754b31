# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Dose Region
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.1444
codes:
  - (130747, DCM, "Isodose Volume")
