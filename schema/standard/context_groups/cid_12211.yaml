# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Aortic Valve Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.604
includes:
  - "12220"
  - "12222"
codes:
  - (17996-0, LN, "Aortic Valve Cusp Separation")
  - (18041-4, LN, "Aortic Valve Ejection Time")
  - (399058008, SCT, "Ratio of Aortic Valve Acceleration Time to Ejection Time")
