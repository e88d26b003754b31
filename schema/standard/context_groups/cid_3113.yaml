# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Defect Type
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.745
codes:
  - (251055003, SCT, "Reversible myocardial perfusion defect")
  - (251057006, SCT, "Fixed myocardial perfusion defect")
  - (251056002, SCT, "Partially Reversible myocardial perfusion defect")
  - (122748, DCM, "False Positive defect finding")
