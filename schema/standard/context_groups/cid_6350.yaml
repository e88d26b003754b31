# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Endorectal Coil Fill Substance
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1407
codes:
  - (15158005, SCT, "Air")
  - (11713004, SCT, "Water")
  - (130605, DCM, "Perfluorocarbon")
  - (RID11588, RADLEX, "Barium sulfate suspension")
