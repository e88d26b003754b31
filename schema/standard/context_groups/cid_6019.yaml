# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clockface Location or Region from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.349
codes:
  - (129772004, SCT, "1 o'clock position")
  - (129773009, SCT, "2 o'clock position")
  - (129774003, SCT, "3 o'clock position")
  - (129775002, SCT, "4 o'clock position")
  - (129776001, SCT, "5 o'clock position")
  - (129777005, SCT, "6 o'clock position")
  - (129778000, SCT, "7 o'clock position")
  - (129779008, SCT, "8 o'clock position")
  - (129780006, SCT, "9 o'clock position")
  - (129781005, SCT, "10 o'clock position")
  - (129782003, SCT, "11 o'clock position")
  - (129783008, SCT, "12 o'clock position")
  - (129784002, SCT, "Subareolar region")
  - (129785001, SCT, "Axillary tail region")
  - (129786000, SCT, "Central region of breast")
  - (129791004, SCT, "Axilla region")
