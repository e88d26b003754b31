# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Treatment Preparation Method
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1418
codes:
  - (130630, DCM, "Isocentric Setup Method")
  - (130631, DCM, "Controlled SSD Setup Method")
  - (130632, DCM, "TBI Setup Method")
  - (130633, DCM, "Stereotactic Setup Method")
  - (130634, DCM, "Skin Apposition Setup Method")
  - (130635, DCM, "Ocular Gaze Setup Method")
