# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Handling Phase
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1099
codes:
  - (127101, DCM, "In home cage")
  - (127102, DCM, "During transport")
  - (127103, DCM, "Staging prior to imaging")
  - (127104, DCM, "Preparation for imaging")
  - (241687005, SCT, "Anesthesia induction")
  - (363679005, SCT, "Imaging procedure")
  - (C0002908, UMLS, "Anesthesia recovery period")
