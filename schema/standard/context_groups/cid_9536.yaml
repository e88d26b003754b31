# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Prescribing and Segmenting Person Role
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1246
codes:
  - (158965000, SCT, "Medical Practitioner")
  - (309343006, SCT, "Physician")
  - (159016003, SCT, "Radiologic Technologist")
  - (128674, DCM, "Lead Radiologic Technologist")
  - (3430008, SCT, "Radiation Therapist")
  - (159016003, SCT, "Radiographer")
  - (405277009, SCT, "Resident")
  - (C1441532, UMLS, "Consulting Physician")
  - (C2985483, UMLS, "Radiation Physicist")
  - (C1708969, UMLS, "Medical Physicist")
