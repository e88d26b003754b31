# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spectroscopy Purpose of Reference
extensible: true
group_version: "20140105"
uid: 1.2.840.10008.6.1.970
codes:
  - (121318, DCM, "Spectroscopy Data for Water Phase Correction")
