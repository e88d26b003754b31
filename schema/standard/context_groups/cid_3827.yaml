# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vessel Segment
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.280
includes:
  - "12105"
  - "12106"
  - "12104"
  - "12109"
  - "12110"
  - "12107"
  - "12108"
  - "12115"
  - "12111"
  - "12112"
  - "12113"
  - "12114"
  - "3015"
  - "3839"
  - "3840"
