# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Type
extensible: true
group_version: "20060613"
uid: 1.2.840.10008.6.1.172
codes:
  - (371912002, SCT, "Best value")
  - (373098007, SCT, "Mean")
  - (373099004, SCT, "Median")
  - (373100007, SCT, "Mode")
  - (371913007, SCT, "Point source measurement")
  - (371914001, SCT, "Peak to peak")
  - (258083009, SCT, "Visual estimation")
  - (414135002, SCT, "Estimated")
  - (258090004, SCT, "Calculated")
  - (258104002, SCT, "Measured")
