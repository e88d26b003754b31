# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Usage/Exposure Qualitative Concept
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.414
codes:
  - (260911001, SCT, "Dosage")
  - (111578, DCM, "Dose frequency")
  - (111579, DCM, "Rate of exposure")
  - (111580, DCM, "Volume of use")
