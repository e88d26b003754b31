# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: History of Malignant Melanoma
extensible: true
group_version: "20201115"
uid: 1.2.840.10008.6.1.1347
codes:
  - (161432005, SCT, "History of malignant melanoma")
  - (321000119108, SCT, "History of malignant melanoma of the skin")
