# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Guidewire Crossing
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.248
codes:
  - (122301, DCM, "Guidewire crossing lesion unsuccessful")
  - (122302, DCM, "Guidewire crossing lesion successful")
