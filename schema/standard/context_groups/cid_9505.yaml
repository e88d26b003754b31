# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fixation or Positioning Device
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1215
includes:
  - "9513"
  - "9515"
