# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Area Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.834
codes:
  - (20226-7, LN, "Flow Area")
  - (42798000, SCT, "Area")
  - (59123-0, LN, "Jet Area")
