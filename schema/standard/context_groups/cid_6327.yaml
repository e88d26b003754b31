# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Imaging Indication
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1384
codes:
  - (130589, DCM, "Active surveillance of prostate cancer")
  - (111562, DCM, "Family history of prostate cancer")
  - (373825000, SCT, "Staging")
  - (130590, DCM, "Assess change")
  - (R97.20, I10, "Elevated Prostate Specific Antigen")
  - (111418, DCM, "Review of an outside study")
  - (384692006, SCT, "Brachytherapy")
  - (130588, DCM, "Pre-biopsy localization of prostate lesion")
