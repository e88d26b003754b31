# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiration State
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.625
codes:
  - (14910006, SCT, "Inspiration")
  - (58322009, SCT, "Expiration")
