# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Non Morphological Finding
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.128
codes:
  - (122360, DCM, "True Lumen")
  - (408707005, SCT, "Arterial Blood Stasis")
  - (408709008, SCT, "Incomplete Stent apposition")
  - (408710003, SCT, "Acquired Incomplete stent apposition")
