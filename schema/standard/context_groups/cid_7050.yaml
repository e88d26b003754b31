# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: De-identification Method
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.925
codes:
  - (113100, DCM, "Basic Application Confidentiality Profile")
  - (113101, DCM, "Clean Pixel Data Option")
  - (113102, DCM, "Clean Recognizable Visual Features Option")
  - (113103, DCM, "Clean Graphics Option")
  - (113104, DCM, "Clean Structured Content Option")
  - (113105, DCM, "Clean Descriptors Option")
  - (113106, DCM, "Retain Longitudinal Temporal Information Full Dates Option")
  - (113107, DCM, "Retain Longitudinal Temporal Information Modified Dates Option")
  - (113108, DCM, "Retain Patient Characteristics Option")
  - (113109, DCM, "Retain Device Identity Option")
  - (113110, DCM, "Retain UIDs Option")
  - (113111, DCM, "Retain Safe Private Option")
  - (113112, DCM, "Retain Institution Identity Option")
