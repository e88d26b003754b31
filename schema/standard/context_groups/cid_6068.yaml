# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tumor Stages From AJCC
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.397
codes:
  - (111494, DCM, "Stage 0")
  - (111495, DCM, "Stage I")
  - (111496, DCM, "Stage IIA")
  - (111497, DCM, "Stage IIB")
  - (111498, DCM, "Stage IIIA")
  - (111499, DCM, "Stage IIIB")
  - (111500, DCM, "Stage IIIC")
  - (111501, DCM, "Stage IV")
