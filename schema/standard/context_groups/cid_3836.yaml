# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Time-based Perfusion Measurement
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.286
codes:
  - (122631, DCM, "Signal Earliest Peak Time")
  - (122633, DCM, "Signal Increase Start Time")
  - (122634, DCM, "Signal Time to Peak")
  - (122638, DCM, "Signal Baseline Start")
  - (122639, DCM, "Signal Baseline End")
