# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Quality Metric Type
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.889
codes:
  - (111786, DCM, "Standard Deviation of measurements used")
  - (111787, DCM, "Signal to Noise Ratio")
