# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Left Atrium Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.598
includes:
  - "12220"
codes:
  - (29469-4, LN, "Left Atrium Antero-posterior Systolic Dimension")
  - (17985-3, LN, "Left Atrium to Aortic Root Ratio")
  - (29486-8, LN, "Left Atrial Appendage Peak Velocity")
  - (17977-0, LN, "Left Atrium Area A4C view")
  - (399235004, SCT, "Left Atrium Systolic Volume")
