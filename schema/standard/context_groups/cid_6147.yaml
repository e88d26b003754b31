# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Response Criteria
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.1004
codes:
  - (112029, DCM, "WHO")
  - (126080, DCM, "RECIST 1.0")
  - (126081, DCM, "RECIST 1.1")
  - (C114879, NCIt, "RANO")
