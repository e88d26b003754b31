# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Level of Risk
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.750
codes:
  - (427986001, SCT, "Normal risk")
  - (75976002, SCT, "Low risk")
  - (429551001, SCT, "Low to moderate risk")
  - (25594002, SCT, "Moderate risk")
  - (429557002, SCT, "Moderate to high risk")
  - (15508007, SCT, "High risk")
  - (64957009, SCT, "Uncertain risk")
