# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Primary Tumor Assessment From AJCC
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.474
codes:
  - (1228950008, SCT, "pTX")
  - (1228951007, SCT, "pT0")
  - (1228953005, SCT, "pTis")
  - (1228954004, SCT, "pTis (DCIS)")
  - (1228956002, SCT, "pTis (Paget)")
  - (1228957006, SCT, "pT1")
  - (1228958001, SCT, "pT1mi")
  - (1228959009, SCT, "pT1a")
  - (1228962007, SCT, "pT1b")
  - (1229846008, SCT, "pT1c")
  - (1229852009, SCT, "pT2")
  - (1229859000, SCT, "pT3")
  - (1229864001, SCT, "pT4")
  - (1229865000, SCT, "pT4a")
  - (1229866004, SCT, "pT4b")
  - (1229867008, SCT, "pT4c")
  - (1229868003, SCT, "pT4d")
