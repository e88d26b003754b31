# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Purpose of Reference
extensible: true
group_version: "20140106"
uid: 1.2.840.10008.6.1.969
codes:
  - (121372, DCM, "Source dose for composing current dose")
