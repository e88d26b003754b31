# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pleura Anatomy Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.432
codes:
  - (112088, DCM, "Anterior junction line")
  - (278983006, SCT, "Fissure of lung")
  - (112089, DCM, "Posterior junction line")
