# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomic Pathology Specimen Type
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1045
includes:
  - "8104"
codes:
  - (38266002, SCT, "Entire body")
  - (309050000, SCT, "Body substance sample")
  - (309051001, SCT, "Body fluid sample")
  - (119376003, SCT, "Tissue specimen")
  - (430861001, SCT, "Gross specimen")
  - (430856003, SCT, "Tissue section")
  - (430970004, SCT, "Core sample of tissue block")
  - (431196006, SCT, "Tissue spot")
  - (1179252003, SCT, "Slide")
  - (258433009, SCT, "Smear sample")
  - (430855004, SCT, "Touch preparation cytologic material")
  - (430346005, SCT, "Liquid based cytologic material")
  - (119295008, SCT, "Aspirate")
  - (258562007, SCT, "Genetic sample")
