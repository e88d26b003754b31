# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Ultrasound Beam Path
extensible: true
group_version: "20200704"
uid: 1.2.840.10008.6.1.1320
codes:
  - (66739002, SCT, "Trans-abdominal")
  - (54300008, SCT, "Trans-vaginal")
