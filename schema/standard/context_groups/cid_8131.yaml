# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pathology Imaging Protocol
extensible: true
group_version: "20240324"
uid: 1.2.840.10008.6.1.948
codes:
  - (112700, DCM, "Peri-operative Photographic Imaging")
  - (112702, DCM, "Slide Microscopy")
  - (112703, DCM, "Whole Slide Imaging")
  - (112704, DCM, "WSI 20X RGB")
  - (112705, DCM, "WSI 40X RGB")
  - (714797009, SCT, "Histology")
  - (252416005, SCT, "Histopathology")
  - (117259009, SCT, "Microscopy")
  - (104157003, SCT, "Light microscopy")
  - (60287000, SCT, "Photomicrography")
  - (197157006, SCT, "Photography of patient")
  - (52432005, SCT, "Photography of gross organ")
  - (168456004, SCT, "Gross pathology request")
  - (117617002, SCT, "Immunohistochemistry")
