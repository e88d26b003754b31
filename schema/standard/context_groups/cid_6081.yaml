# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Cancer Risk Factor
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.403
codes:
  - (111550, DCM, "Personal breast cancer history")
  - (111551, DCM, "History of endometrial cancer")
  - (111552, DCM, "History of ovarian cancer")
  - (111553, DCM, "History of high risk lesion on previous biopsy")
  - (111554, DCM, "Post menopausal patient")
  - (102877006, SCT, "Nulliparous")
  - (111555, DCM, "Late child bearing (after 30)")
  - (111556, DCM, "BRCA1 breast cancer gene")
  - (111557, DCM, "BRCA2 breast cancer gene")
  - (111558, DCM, "BRCA3 breast cancer gene")
  - (429740004, SCT, "Family history of breast cancer")
  - (111559, DCM, "Weak family history of breast cancer")
  - (111560, DCM, "Intermediate family history of breast cancer")
  - (111561, DCM, "Very strong family history of breast cancer")
  - (111562, DCM, "Family history of prostate cancer")
  - (111563, DCM, "Family history unknown")
  - (313376005, SCT, "No family history of breast carcinoma")
