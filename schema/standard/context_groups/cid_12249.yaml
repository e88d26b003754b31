# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Fetal Summary Code
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.830
includes:
  - "12248"
codes:
  - (443168008, SCT, "Edema of fetal scalp")
  - (443115002, SCT, "Edema of fetal chest wall")
