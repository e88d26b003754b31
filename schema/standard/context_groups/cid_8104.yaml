# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Tissue Specimen Type
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1046
codes:
  - (309548003, SCT, "breast duct sample")
  - (309059004, SCT, "frozen section breast sample")
  - (309546004, SCT, "lumpectomy breast sample")
  - (397199005, SCT, "specimen from breast obtained by excision")
  - (122595009, SCT, "specimen from breast obtained by total mastectomy")
  - (309547008, SCT, "segmentectomy breast sample")
  - (309058007, SCT, "breast tru-cut biopsy sample")
  - (122737001, SCT, "specimen from breast obtained by core needle biopsy")
  - (122738006, SCT, "specimen from breast, stereotactically guided core needle biopsy")
  - (122739003, SCT, "specimen from breast by incisional biopsy of breast mass")
  - (373102004, SCT, "specimen from breast obtained by image guided core biopsy")
