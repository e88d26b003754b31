# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Aorta Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.605
includes:
  - "12220"
codes:
  - (18015-8, LN, "Aortic Root Diameter")
  - (18011-7, LN, "Aortic Arch Diameter")
  - (18012-5, LN, "Ascending Aortic Diameter")
  - (18014-1, LN, "Aortic Isthmus Diameter")
  - (18013-3, LN, "Descending Aortic Diameter")
  - (17995-2, LN, "Thoracic Aorta Coarctation Systolic Peak Instantaneous Gradient")
  - (29460-3, LN, "Thoracic Aorta Coarctation Systolic Peak Velocity")
