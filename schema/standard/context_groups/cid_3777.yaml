# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implanted Device
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.263
codes:
  - (14106009, SCT, "Cardiac pacemaker")
  - (72506001, SCT, "Implantable defibrillator")
  - (360066001, SCT, "Left ventricular assist device")
  - (69805005, SCT, "Insulin pump")
