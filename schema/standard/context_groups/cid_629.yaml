# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Carrier Gases for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1094
codes:
  - (320917000, SCT, "Oxygen gas")
  - (417696007, SCT, "Medical air")
  - (C3846005, UMLS, "Room air")
