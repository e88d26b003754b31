# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Preparation Procedure
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1049
codes:
  - (17636008, SCT, "Specimen collection")
  - (428995007, SCT, "Specimen receiving")
  - (433465004, SCT, "Sampling of tissue specimen")
  - (127790008, SCT, "Staining")
  - (9265001, SCT, "Specimen processing")
  - (111729, DCM, "Specimen storage")
