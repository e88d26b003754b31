# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Topical Treatment
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1478
codes:
  - (372558009, SCT, "Immunomodulator")
  - (373219008, SCT, "Antifungal")
  - (255631004, SCT, "Antibiotic")
  - (116566001, SCT, "Steroid")
  - (373526007, SCT, "Cytotoxic agent")
  - (280906005, SCT, "Keratolytic agent")
  - (372681003, SCT, "Hemostatic agent")
  - (387305002, SCT, "Tretinoin")
  - (43706004, SCT, "Ascorbic acid")
  - (273944007, SCT, "Aluminum hydroxide")
