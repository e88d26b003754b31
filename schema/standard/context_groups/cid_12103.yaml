# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Ultrasound Anatomic Location
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.570
includes:
  - "12104"
  - "12105"
  - "12106"
  - "12107"
  - "12108"
  - "12109"
  - "12110"
  - "12111"
  - "12112"
  - "12113"
  - "12114"
  - "12115"
