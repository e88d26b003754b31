# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Therapeutic Role Category
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1213
codes:
  - (130041, DCM, "RT Target")
  - (130042, DCM, "RT Dose Calculation Structure")
  - (130746, DCM, "RT Registration Mark")
