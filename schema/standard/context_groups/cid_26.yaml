# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nuclear Medicine Projection
extensible: true
group_version: "20040322"
uid: 1.2.840.10008.6.1.18
includes:
  - "27"
codes:
  - (81654009, SCT, "Coronal")
  - (30730003, SCT, "Sagittal")
  - (24422004, SCT, "Axial")
  - (399108003, SCT, "Right anterior oblique")
  - (399074003, SCT, "Left anterior oblique")
  - (399075002, SCT, "Right posterior oblique")
  - (399136008, SCT, "Left posterior oblique")
  - (399089007, SCT, "Oblique axial")
  - (399273000, SCT, "Sagittal-oblique axial")
  - (399012007, SCT, "Medial-lateral")
  - (399300004, SCT, "Lateral-medial")
  - (399297009, SCT, "Right lateral projection")
  - (399118008, SCT, "Left lateral projection")
  - (399268006, SCT, "Medio-lateral oblique")
  - (399159002, SCT, "Latero-medial oblique")
  - (62824007, SCT, "Transverse")
  - (49370004, SCT, "Lateral")
  - (399321004, SCT, "Anterior projection")
  - (399001007, SCT, "Posterior projection")
