# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Recommended Follow-up from BI-RADS®
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.359
codes:
  - (111135, DCM, "Additional projections")
  - (399163009, SCT, "Magnification views")
  - (399055006, SCT, "Spot compression")
  - (111136, DCM, "Spot magnification view(s)")
  - (16310003, SCT, "Diagnostic ultrasonography")
  - (111138, DCM, "Old films for comparison")
  - (18102001, SCT, "Mammary ductogram")
  - (111140, DCM, "Normal interval follow-up")
  - (111141, DCM, "Any decision to biopsy should be based on clinical assessment")
  - (111142, DCM, "Follow-up at short interval (1-11 months)")
  - (111143, DCM, "Biopsy should be considered")
  - (111144, DCM, "Needle localization and biopsy")
  - (111145, DCM, "Histology using core biopsy")
  - (111146, DCM, "Suggestive of malignancy - take appropriate action")
  - (111147, DCM, "Cytologic analysis")
  - (111148, DCM, "Biopsy should be strongly considered")
  - (111149, DCM, "Highly suggestive of malignancy - take appropriate action")
  - (111122, DCM, "Known biopsy proven malignancy - take appropriate action")
  - (241615005, SCT, "MRI of breast")
