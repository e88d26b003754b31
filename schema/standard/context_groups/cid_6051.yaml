# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Procedure Reason
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.380
includes:
  - "6061"
codes:
  - (111415, DCM, "Additional evaluation requested from prior study")
  - (111416, DCM, "Follow-up at short interval from prior study")
  - (111417, DCM, "History of breast augmentation, asymptomatic")
  - (111418, DCM, "Review of an outside study")
  - (111402, DCM, "Clinical finding")
  - (59214008, SCT, "Reduction mammoplasty")
  - (429479009, SCT, "History of radiation therapy")
  - (22890008, SCT, "Augmentation mammoplasty")
  - (111419, DCM, "Additional evaluation requested from abnormal screening study")
  - (384692006, SCT, "Brachytherapy")
  - (111420, DCM, "History of benign breast biopsy")
  - (111421, DCM, "Personal history of breast cancer with breast conservation therapy")
  - (111124, DCM, "Personal history of breast cancer with mastectomy")
  - (111125, DCM, "Known biopsy proven malignancy")
  - (415076002, SCT, "Personal history of breast cancer")
  - (111590, DCM, "Recall for technical reasons")
  - (111591, DCM, "Recall for imaging findings")
  - (111592, DCM, "Recall for patient symptoms/ clinical findings")
