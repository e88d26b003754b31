# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Assessment from BI-RADS®
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.357
codes:
  - (397138000, SCT, "0 - Incomplete - Need additional imaging evaluation +/- priors")
  - (397140005, SCT, "1 - Negative")
  - (397141009, SCT, "2 - Benign")
  - (397143007, SCT, "3 - Probably Benign")
  - (397144001, SCT, "4 - Suspicious")
  - (MA.II.A.5.4A, BI, "4A - Low suspicion")
  - (MA.II.A.5.4B, BI, "4B - Intermediate suspicion")
  - (MA.II.A.5.4C, BI, "4C - Moderate suspicion")
  - (397145000, SCT, "5 - Highly suggestive of malignancy")
  - (MA.II.A.5.6, BI, "6 - Known biopsy proven malignancy")
