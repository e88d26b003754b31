# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Ultrasound Property
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.585
includes:
  - "12120"
  - "12121"
  - "12122"
