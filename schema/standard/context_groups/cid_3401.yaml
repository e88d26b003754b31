# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Log Note Type
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.66
codes:
  - (121171, DCM, "Tech Note")
  - (121172, DCM, "Nursing Note")
  - (121173, DCM, "Physician Note")
  - (121174, DCM, "Procedure Note")
  - (121123, DCM, "Patient Status or Event")
