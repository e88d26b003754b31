# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Usage/Exposure/Frequency Qualitative Concept
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.416
codes:
  - (111584, DCM, "Relative dose frequency")
  - (111585, DCM, "Relative frequency of exposure")
  - (111586, DCM, "Relative frequency of use")
