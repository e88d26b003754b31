# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Related Series Purpose of Reference
extensible: true
group_version: "20140627"
uid: 1.2.840.10008.6.1.512
codes:
  - (122400, DCM, "Simultaneously Acquired")
  - (122401, DCM, "Same Anatomy")
  - (122402, DCM, "Same Indication")
  - (122403, DCM, "For Attenuation Correction")
  - (121323, DCM, "Source series for image processing operation")
