# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perceived Exertion Scale
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.785
codes:
  - (122734, DCM, "Borg RPE Scale")
  - (122735, DCM, "Borg CR10 Scale")
