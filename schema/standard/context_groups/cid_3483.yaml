# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Longitudinal Measurement
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.118
codes:
  - (408703009, SCT, "Stent Length")
  - (408716009, SCT, "Stenotic Lesion Length")
  - (122341, DCM, "Calcium Length")
  - (122364, DCM, "Stent Gap")
