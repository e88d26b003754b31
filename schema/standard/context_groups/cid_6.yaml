# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Transducer Orientation
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.4
codes:
  - (81654009, SCT, "Coronal")
  - (38717003, SCT, "Longitudinal")
  - (30730003, SCT, "Sagittal")
  - (103343002, SCT, "Parasagittal")
  - (21114003, SCT, "Oblique")
  - (103339001, SCT, "Long axis")
  - (103341000, SCT, "Off axis")
  - (103340004, SCT, "Short axis")
  - (398994001, SCT, "Five chamber")
  - (399232001, SCT, "Two chamber")
  - (399214001, SCT, "Four chamber")
  - (62824007, SCT, "Transverse")
