# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Common Linear Measurement
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.831
codes:
  - (410668003, SCT, "Length")
  - (81827009, SCT, "Diameter")
  - (131187009, SCT, "Major Axis")
  - (131188004, SCT, "Minor Axis")
  - (74551000, SCT, "Circumference")
  - (131190003, SCT, "Radius")
  - (59089-3, LN, "ROI Thickness by US")
  - (59090-1, LN, "ROI Internal Dimension by US")
