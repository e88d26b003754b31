# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: History of Melanoma in Situ
extensible: true
group_version: "20201115"
uid: 1.2.840.10008.6.1.1348
codes:
  - (1251000119106, SCT, "History of melanoma in situ of the skin")
