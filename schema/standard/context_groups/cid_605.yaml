# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Bedding Material
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1070
codes:
  - (127230, DCM, "Aspen chip bedding")
  - (127231, DCM, "Aspen shaving bedding")
  - (127232, DCM, "Corn cob bedding")
  - (127233, DCM, "Paper-based bedding")
  - (127234, DCM, "Pine chip bedding")
  - (127235, DCM, "Pine shaving bedding")
