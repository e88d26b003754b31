# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Vasculature Anatomical Location
extensible: true
group_version: "20040322"
uid: 1.2.840.10008.6.1.592
codes:
  - (15825003, SCT, "Aorta")
  - (281130003, SCT, "Descending Aorta")
  - (17232002, SCT, "Middle Cerebral Artery")
  - (122972007, SCT, "Pulmonary Vein")
  - (81040000, SCT, "Pulmonary Artery")
