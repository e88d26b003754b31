# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Premedication Agent for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1091
codes:
  - (96218000, SCT, "Acepromazine")
  - (387258005, SCT, "Chlorpromazine")
