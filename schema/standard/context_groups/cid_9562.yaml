# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Treatment Delivery Person Role
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1319
codes:
  - (3430008, SCT, "Radiation Therapist")
  - (158965000, SCT, "Medical Practitioner")
  - (309343006, SCT, "Physician")
  - (C93176, NCIt, "Dosimetrist")
  - (405277009, SCT, "Resident")
  - (C1441532, UMLS, "Consulting Physician")
  - (C2985483, UMLS, "Radiation Physicist")
  - (128678, DCM, "Physics Assistant")
  - (C1708969, UMLS, "Medical Physicist")
