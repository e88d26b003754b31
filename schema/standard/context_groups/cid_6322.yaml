# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Cancer Family History
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1379
codes:
  - (111562, DCM, "Family history of prostate cancer")
  - (130587, DCM, "No family history of prostate cancer")
  - (407559004, SCT, "Family history unknown")
