# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Person Role
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.514
includes:
  - "7451"
  - "7452"
codes:
  - (121025, DCM, "Patient")
  - (223366009, SCT, "Healthcare professional")
  - (113163005, SCT, "Friend")
