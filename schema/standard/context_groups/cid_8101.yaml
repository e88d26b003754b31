# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Container Type
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1043
codes:
  - (434464009, SCT, "Tissue cassette")
  - (434708008, SCT, "Tissue microarray cassette")
  - (434746001, SCT, "Specimen vial")
  - (433466003, SCT, "Microscope slide")
  - (434711009, SCT, "Specimen container")
  - (434533009, SCT, "Electron microscopy grid")
  - (434822004, SCT, "Specimen well")
