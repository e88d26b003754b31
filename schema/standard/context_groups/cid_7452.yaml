# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Organizational Role
extensible: true
group_version: "20170626"
uid: 1.2.840.10008.6.1.516
codes:
  - (158965000, SCT, "Medical Practitioner")
  - (309343006, SCT, "Physician")
  - (128670, DCM, "Head of Radiology")
  - (128671, DCM, "Chair of Protocol Committee")
  - (128676, DCM, "Representative of Protocol Committee")
  - (128677, DCM, "Representative of Ethics Committee")
  - (128675, DCM, "Head of Cardiology")
  - (128673, DCM, "Administrator of Radiology Department")
  - (106292003, SCT, "Nurse")
  - (159016003, SCT, "Radiologic Technologist")
  - (128674, DCM, "Lead Radiologic Technologist")
  - (3430008, SCT, "Radiation Therapist")
  - (159016003, SCT, "Radiographer")
  - (C1144859, UMLS, "Intern")
  - (405277009, SCT, "Resident")
  - (158971006, SCT, "Registrar")
  - (121088, DCM, "Fellow")
  - (405279007, SCT, "Attending")
  - (309390008, SCT, "Consultant")
  - (C1441532, UMLS, "Consulting Physician")
  - (415506007, SCT, "Scrub nurse")
  - (304292004, SCT, "Surgeon")
  - (121092, DCM, "Sonologist")
  - (C1954848, UMLS, "Sonographer")
  - (C2985483, UMLS, "Radiation Physicist")
  - (C1708969, UMLS, "Medical Physicist")
