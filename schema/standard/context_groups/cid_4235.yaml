# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Keratometry Descriptor
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.881
codes:
  - (111753, DCM, "Manual Keratometry")
  - (111754, DCM, "Auto Keratometry")
  - (111755, DCM, "Simulated Keratometry")
  - (111756, DCM, "Equivalent K-reading")
