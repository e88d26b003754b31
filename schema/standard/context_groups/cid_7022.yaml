# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Purpose of Reference
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1115
codes:
  - (121310, DCM, "RT treatment plan for the position being verified")
  - (129210, DCM, "Registration used in Planning")
  - (129211, DCM, "Registration created during Treatment")
  - (129212, DCM, "Dose from prior Treatment")
