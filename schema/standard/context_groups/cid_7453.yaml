# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performing Role
extensible: true
group_version: "20180326"
uid: 1.2.840.10008.6.1.517
codes:
  - (121094, DCM, "Performing")
  - (C1709880, UMLS, "Referring")
  - (121096, DCM, "Requesting")
  - (121097, DCM, "Recording")
  - (121098, DCM, "Verifying")
  - (121099, DCM, "Assisting")
  - (413854007, SCT, "Circulating Nurse")
  - (121101, DCM, "Standby")
  - (113850, DCM, "Irradiation Authorizing")
  - (113851, DCM, "Irradiation Administering")
  - (C28747, NCIt, "Reader")
  - (129001, DCM, "Eligibility Reader")
  - (C96561, NCIt, "Adjudicator")
  - (C54634, NCIt, "Reviewer")
  - (129002, DCM, "Designator")
  - (129003, DCM, "Image Quality Controller")
  - (129004, DCM, "Results Quality Controller")
