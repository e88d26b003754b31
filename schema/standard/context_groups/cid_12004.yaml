# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Biometry Ratio
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.553
codes:
  - (11947-9, LN, "HC/AC")
  - (11871-1, LN, "FL/AC")
  - (11872-9, LN, "FL/BPD")
  - (11823-2, LN, "Cephalic Index")
  - (11873-7, LN, "FL/HC")
