# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fiducial Feature
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.287
codes:
  - (264114003, SCT, "Ostium")
  - (2841007, SCT, "Renal Artery")
  - (73166001, SCT, "Aortic Bifurcation")
  - (413896006, SCT, "Common Iliac Bifurcation")
