# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Protocol Stage Type
extensible: true
group_version: "20081027"
uid: 1.2.840.10008.6.1.551
includes:
  - "3207"
  - "12102"
codes:
  - (18590009, SCT, "Cardiac pacing")
  - (128965002, SCT, "Hand grip")
  - (261039008, SCT, "Valsalva maneuver")
