# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bronchovascular Anatomy Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.431
codes:
  - (89187006, SCT, "Airway structure")
  - (955009, SCT, "Bronchus")
  - (28700002, SCT, "Carina")
  - (112086, DCM, "Carina angle")
  - (112087, DCM, "Centrilobular structures")
  - (46750007, SCT, "Hilum of lung")
