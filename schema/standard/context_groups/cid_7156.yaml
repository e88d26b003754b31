# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Segmentation Type
extensible: true
group_version: "20210328"
uid: 1.2.840.10008.6.1.502
codes:
  - (30180000, SCT, "Adventitia")
  - (113257007, SCT, "Cardiovascular system")
  - (87483006, SCT, "Intima")
  - (91747007, SCT, "Lumen")
  - (61695000, SCT, "Media")
  - (281159003, SCT, "Systemic artery")
  - (360592004, SCT, "Systemic vein")
  - (396339007, SCT, "Thrombus")
  - (107671003, SCT, "Vascular sclerosis")
