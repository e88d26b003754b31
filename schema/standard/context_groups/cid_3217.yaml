# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Comparison Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.770
codes:
  - (122775, DCM, "Agreement with prior findings")
  - (122776, DCM, "Disagreement with prior findings")
